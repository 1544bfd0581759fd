import type { SkyMap } from '@skystack/formats';
import { counted, formatTable, millimetres } from './table';

export interface LayerSummary {
  readonly signal: string;
  readonly residuals: number;
  readonly cells: number;
  readonly filledCells: number;
  /** Of the values of the filled cells. */
  readonly rms: number;
}

/** A map without its arrays. */
export function mapSummary({ layers, ...map }: SkyMap): Omit<SkyMap, 'layers'> & { layers: LayerSummary[] } {
  return {
    ...map,
    layers: layers.map(({ signal, counts, values }) => {
      const filled = values.filter((_, node) => counts[node] > 0);
      return {
        signal,
        residuals: counts.reduce((sum, count) => sum + count, 0),
        cells: counts.length,
        filledCells: filled.length,
        rms: Math.sqrt(filled.reduce((sum, value) => sum + value ** 2, 0) / Math.max(1, filled.length)),
      };
    }),
  };
}

export function mapText(map: SkyMap): string {
  return formatTable([
    ['Station', map.station],
    ['Built from', `${counted(map.days.length, 'day')}, ${map.days[0]} to ${map.days[map.days.length - 1]}`],
    [
      'Method',
      `${map.method}, ${map.grid.azimuthStepDegrees}° × ${map.grid.zenithStepDegrees}°, ${map.interpolation}`,
    ],
    ...mapSummary(map).layers.map((layer) => [
      layer.signal,
      `${layer.residuals} residuals in ${layer.filledCells} of ${layer.cells} cells, RMS of the map ${millimetres(layer.rms)} mm`,
    ]),
  ]);
}
