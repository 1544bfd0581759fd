import { azimuthCount } from '@skystack/geodesy';
import { csvText } from '../residuals/write';
import { ByteWriter } from '../text/byte-writer';
import { COMMA } from '../text/csv-row';
import { LINE_FEED } from '../text/line-reader';
import type { MapLayer, SkyMap } from './types';

const HEADER =
  'station,signal,azimuth_deg,zenith_deg,value_m,uncertainty_m,count,deviation_m,minimum_m,maximum_m\n';
const DECIMALS = 6;

function writeLayer(out: ByteWriter, { station, grid }: SkyMap, layer: MapLayer): void {
  const [start, azimuths] = [`${csvText(station)},${csvText(layer.signal)},`, azimuthCount(grid)];
  const columns = [
    layer.values,
    layer.uncertainties,
    layer.counts,
    layer.deviations,
    layer.minima,
    layer.maxima,
  ];
  for (let node = 0; node < layer.values.length; node++) {
    out
      .text(start)
      .shortDecimal((node % azimuths) * grid.azimuthStepDegrees, DECIMALS)
      .byte(COMMA);
    out.shortDecimal(
      grid.firstZenithDegrees + Math.floor(node / azimuths) * grid.zenithStepDegrees,
      DECIMALS,
    );
    for (let column = 0; column < columns.length; column++) {
      out.byte(COMMA).shortDecimal(columns[column][node], DECIMALS);
    }
    out.byte(LINE_FEED);
  }
}

/** A row for each node of each layer. */
export function writeMapCsv(maps: readonly SkyMap[]): string {
  const out = new ByteWriter(1 << 21).text(HEADER);
  for (const map of maps) for (const layer of map.layers) writeLayer(out, map, layer);
  return out.bytes().toString();
}
