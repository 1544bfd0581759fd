export { buildMap, STACKING_VERSION, type Provenance } from './build-map';
export { DEFAULT_MAP_SETTINGS, METHODS, resolveMapSettings, type MapSettings, type Method } from './settings';
export { DEFAULT_WINDOW_DAYS, slidingWindows, type MapWindow, type ObservedDay } from './window';
