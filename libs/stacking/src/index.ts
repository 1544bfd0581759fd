export { buildMap, STACKING_VERSION, type MapContext } from './build-map';
export {
  exportMaps,
  exportName,
  FREQUENCY_SPLITS,
  frequencyShares,
  type ExportedFile,
  type ExportOptions,
} from './export';
export {
  CAP_WEIGHTS,
  DEFAULT_MAP_SETTINGS,
  dividesEvenly,
  METHODS,
  OUTLIER_TESTS,
  resolveMapSettings,
  STATISTICS,
  type MapSettings,
  type Method,
} from './settings';
export {
  DEFAULT_WINDOW,
  EDGE_RULES,
  mapWindows,
  WINDOW_MODES,
  type ObservedDay,
  type WindowSettings,
} from './window';
