import { azimuthCount } from '@skystack/geodesy';
import { csvText } from '../residuals/write';
import { joinLines } from '../text/columns';
import type { SkyMap } from './types';

/** A row for each node of each layer. */
export function writeMapCsv(maps: readonly SkyMap[]): string {
  const lines = [
    'station,signal,azimuth_deg,zenith_deg,value_m,uncertainty_m,count,deviation_m,minimum_m,maximum_m',
  ];
  for (const { station, grid, layers } of maps) {
    const columns = azimuthCount(grid);
    for (const { signal, values, uncertainties, counts, deviations, minima, maxima } of layers) {
      values.forEach((value, node) => {
        const direction = [
          (node % columns) * grid.azimuthStepDegrees,
          grid.firstZenithDegrees + Math.floor(node / columns) * grid.zenithStepDegrees,
        ];
        const numbers = [
          ...direction,
          value,
          uncertainties[node],
          counts[node],
          deviations[node],
          minima[node],
          maxima[node],
        ];
        lines.push(
          `${csvText(station)},${csvText(signal)},${numbers.map((number) => Number(number.toFixed(6))).join(',')}`,
        );
      });
    }
  }
  return joinLines(lines);
}
