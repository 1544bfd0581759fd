import { InputError, type MapLayer, type Residuals, type SkyMap } from '@skystack/formats';
import { isoDayOfMjd, mjdOfIsoDay, skyShape, type GridShape } from '@skystack/geodesy';
import { cellStatistics, skyCoverage } from './cell-statistics';
import { AVERAGING_TIME, collocate } from './collocation/collocate';
import { splitDays, type DayRows } from './day-rows';
import { estimateBy } from './methods/estimate';
import { resolveMapSettings, type MapSettings } from './settings';
import { toSkyDay } from './sky-days';
import { isSignificant } from './validation';

/** Raised whenever the same residuals would give another map, so that stored maps are built again. */
export const STACKING_VERSION = 2;

/** What the caller knows about a map and its residuals do not tell. */
export interface MapContext extends Partial<Pick<SkyMap, 'day' | 'missingDays' | 'equipment'>> {
  /** The residual files, for the map's provenance. */
  readonly sources?: readonly unknown[];
}

/** Stacks first-pass residuals of one station, with a layer for each frequency pair. */
export function buildMap(
  tables: readonly Residuals[],
  given: Partial<MapSettings> = {},
  { sources = [], ...context }: MapContext = {},
): SkyMap {
  const settings = resolveMapSettings(given);
  const stations = [...new Set(tables.map(({ station }) => station))];
  if (stations.length > 1) {
    throw new InputError(`a map belongs to one station, but the residuals are of ${stations.join(', ')}`);
  }
  const signals = splitDays(tables);
  const mjds = [...new Set([...signals.values()].flatMap((days) => days.map(({ mjd }) => mjd)))].sort(
    (a, b) => a - b,
  );
  if (mjds.length === 0) throw new InputError('there are no residuals in use to build a map from');

  const target = context.day === undefined ? mjds[mjds.length - 1] + 1 : mjdOfIsoDay(context.day);
  const grid = skyShape(settings.azimuthStepDegrees, settings.zenithStepDegrees);
  return {
    station: stations[0],
    missingDays: [],
    ...context,
    days: mjds.map(isoDayOfMjd),
    inSample: mjds.includes(target),
    method: settings.method,
    provenance: { stackingVersion: STACKING_VERSION, settings, sources },
    interpolation: settings.interpolation,
    grid,
    layers: [...signals].map(([signal, days]) => ({ signal, ...buildLayer(days, target, grid, settings) })),
  };
}

function buildLayer(
  rows: readonly DayRows[],
  targetMjd: number,
  grid: GridShape,
  settings: MapSettings,
): Omit<MapLayer, 'signal'> {
  const { method, halfLifeDays } = settings;
  const ages = rows.map(({ mjd }) => Math.abs(targetMjd - mjd));
  const dayWeights = ages.map((age) =>
    halfLifeDays === 0 ? 1 : Math.max(1e-6, 2 ** ((Math.min(...ages) - age) / halfLifeDays)),
  );
  const days = rows.map((day) => toSkyDay(day, method === 'collocation' ? AVERAGING_TIME : 0));
  const statistics = cellStatistics(rows, grid);
  const input = { days, dayWeights, grid, settings };
  const { validation, ...arrays } =
    method === 'collocation' ? collocate(input, targetMjd) : estimateBy(method, input, statistics.counts);
  return {
    significant: isSignificant(validation),
    validation,
    coverage: skyCoverage(days),
    ...arrays,
    ...statistics,
  };
}
