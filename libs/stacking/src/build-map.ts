import { InputError, type Residuals, type SkyMap } from '@skystack/formats';
import { isoDayOfMjd, mjdOfGpsSeconds } from '@skystack/geodesy';
import { stackCells } from './cells';
import { gridOf, resolveMapSettings, type MapSettings } from './settings';

/** Raised whenever the same residuals would give another map, so that stored maps are built again. */
export const STACKING_VERSION = 1;

/** What the caller knows about a map and its residuals do not tell. */
export type Provenance = Partial<Pick<SkyMap, 'day' | 'missingDays' | 'equipment'>>;

/** Stacks first-pass residuals of one station, with a layer for each frequency pair. */
export function buildMap(
  tables: readonly Residuals[],
  given: Partial<MapSettings> = {},
  provenance: Provenance = {},
): SkyMap {
  const settings = resolveMapSettings(given);
  const stations = [...new Set(tables.map(({ station }) => station))];
  if (stations.length > 1)
    throw new InputError(`a map belongs to one station, but the residuals are of ${stations.join(', ')}`);
  const days = new Set<number>();
  const signals = new Set<string>();
  for (const { times, signals: names, used } of tables) {
    times.forEach((time, row) => {
      if (used[row] === 0) return;
      days.add(Math.floor(mjdOfGpsSeconds(Math.round(time))));
      signals.add(names[row]);
    });
  }
  if (days.size === 0) throw new InputError('there are no residuals in use to build a map from');
  const grid = gridOf(settings);
  return {
    station: stations[0],
    missingDays: [],
    ...provenance,
    days: [...days].sort((a, b) => a - b).map(isoDayOfMjd),
    method: settings.method,
    interpolation: settings.interpolation,
    grid,
    layers: [...signals].sort().map((signal) => stackCells(tables, signal, grid)),
  };
}
