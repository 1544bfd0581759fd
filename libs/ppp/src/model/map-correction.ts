import { describeEquipment, InputError, type Equipment, type SkyMap } from '@skystack/formats';
import { DEGREE, interpolateBilinear, isoDayOfMjd, nearestNode } from '@skystack/geodesy';
import type { SolveContext } from '../context';
import type { Equations } from '../estimation/equations';

/** Four-character ids match the nine-character ones that start with them. */
export function sameStation(a: string, b: string): boolean {
  const [shorter, longer] = [a.toUpperCase(), b.toUpperCase()].sort((x, y) => x.length - y.length);
  return shorter === longer || (shorter.length === 4 && longer.length === 9 && longer.startsWith(shorter));
}

export function checkMap(
  map: SkyMap,
  station: string,
  equipment: readonly Equipment[],
  { products, plans, report }: SolveContext,
): void {
  if (!sameStation(map.station, station))
    throw new InputError(`the map is of station ${map.station}, not of ${station}`);
  const other = equipment
    .map(describeEquipment)
    .find((description) => description !== (map.equipment ?? description));
  if (other)
    throw new InputError(
      `the map was made for ${map.equipment ?? ''}, but the observations are from ${other}`,
    );
  if (map.days.includes(isoDayOfMjd(products.mjd))) {
    report.warn(
      'map-in-sample',
      "the map was built from this day's own residuals, so their fall overstates its worth",
    );
  }
  for (const { signal } of plans) {
    if (map.layers.some((layer) => layer.signal === signal))
      report.applied('sky-map', `${map.method} of ${map.days.join(', ')}`);
    else report.warn('map-signal-missing', `the map has no values for ${signal}, which stays uncorrected`);
  }
}

/** The equations with the map subtracted from the phase, as an antenna's pattern is. */
export function subtractMap(equations: Equations, map: SkyMap): Equations {
  const grids = equations.ambiguities.map(({ plan }) => {
    const layer = map.layers.find(({ signal }) => signal === plan.signal);
    return layer && { ...map.grid, values: layer.values };
  });
  const phase = equations.phase.map((misfit, row) => {
    const grid = grids[equations.ambiguity[row]];
    if (!grid) return misfit;
    const azimuthDegrees = equations.azimuth[row] / DEGREE;
    const zenithDegrees = 90 - equations.elevation[row] / DEGREE;
    return (
      misfit -
      (map.interpolation === 'nearest'
        ? grid.values[nearestNode(grid, azimuthDegrees, zenithDegrees)]
        : interpolateBilinear(grid, azimuthDegrees, zenithDegrees))
    );
  });
  return { ...equations, phase };
}
