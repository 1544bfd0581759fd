export { writeBerneseCrd, type CrdFile } from './bernese-coordinates/write';
export { writePositionCsv, type PositionRow } from './position-csv/write';
export {
  AGENCY_CODE,
  DEFAULT_AGENCY,
  longProductName,
  longStationName,
  SOLUTION_FORMATS,
  type SolutionFormat,
} from './product-names/long-name';
export { writeRtklibPositions, type TimedPosition } from './rtklib-position/write';
export { writeSinexTro, type TroposphereFile, type TroposphereSite } from './sinex-tro/write';
export type { SatelliteAntennaModel, SinexFile, SinexSetUp, SinexSite, SinexStation } from './sinex/types';
export { writeSinex } from './sinex/write';
