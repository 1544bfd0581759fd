export {
  envelopeSchema,
  FACTS,
  PPP_JOBS,
  STACK_JOBS,
  STREAMS,
  subjectOf,
  type Envelope,
  type EventDefinition,
  type StreamDefinition,
} from './definition';
export {
  JobFailed,
  MapBuilt,
  ObservationIngested,
  ObservationRejected,
  ObservationRemoved,
  ProductsMissing,
  ProductsReady,
  ResultsSelected,
  SolutionComputed,
} from './facts';
export { mapSettingsSchema, PppJob, pppSettingsSchema, StackJob } from './jobs';
export {
  equipmentSchema,
  productSetSchema,
  RESULT_KINDS,
  storedFileSchema,
  type ResultKind,
  type StoredFile,
  type StoredProducts,
} from './values';
