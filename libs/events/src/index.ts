export {
  envelopeSchema,
  FACT_READERS,
  FACTS,
  LANES,
  PPP_JOBS,
  QUEUES,
  STACK_JOBS,
  STREAMS,
  subjectOf,
  type Envelope,
  type EventDefinition,
  type Lane,
  type StreamDefinition,
} from './definition';
export {
  calibrationSchema,
  knownPositionSchema,
  HistoryRead,
  InputsWanted,
  ObservationIngested,
  ObservationMissing,
  ObservationRejected,
  ObservationRemoved,
  ProductsMissing,
  ProductsReady,
  RetryRequested,
  StationDescribed,
  type Calibration,
} from './input-facts';
export { EVENTS } from './catalogue';
export { AlertRaised, alertSchema, AlertWithdrawn, DayProgressed } from './news-facts';
export { mapSettingsSchema, PppJob, pppSettingsSchema, StackJob } from './jobs';
export {
  JobFailed,
  MapBuilt,
  ResultLost,
  ResultRestored,
  ResultsSelected,
  ResultWanted,
  SolutionComputed,
} from './result-facts';
export {
  daySchema,
  equipmentIntervalSchema,
  equipmentSchema,
  hashSchema,
  passSchema,
  productSetSchema,
  RESULT_KINDS,
  stationSchema,
  storedFileSchema,
  type ResultKind,
  type StoredFile,
  type StoredProducts,
} from './values';
