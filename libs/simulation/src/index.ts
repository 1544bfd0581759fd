export {
  ANTEX_PATH,
  DEFAULT_SIMULATION,
  LOADING_PATH,
  Simulation,
  type SimulatedFile,
  type SimulationSettings,
} from './simulation';
export type { SiteKind, Station } from './stations';
