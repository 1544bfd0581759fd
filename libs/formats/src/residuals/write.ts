import { isoTimeOfGpsSeconds } from '@skystack/geodesy';
import { ByteWriter } from '../text/byte-writer';
import type { Residuals } from './types';

export const COLUMNS = [
  'station',
  'time',
  'satellite',
  'signal',
  'azimuth_deg',
  'elevation_deg',
  'residual_m',
  'normalized_m',
  'used',
];

/** Quotes what CSV needs quoted, and keeps a spreadsheet from taking text for a formula. */
export function csvText(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function residualCsvBytes(residuals: Residuals): Buffer {
  const station = csvText(residuals.station);
  const out = new ByteWriter(100 * (residuals.times.length + 1));
  out.text(`${COLUMNS.join(',')}\n`);
  let start = '';
  for (let row = 0; row < residuals.times.length; row++) {
    if (row === 0 || residuals.times[row] !== residuals.times[row - 1]) {
      start = `${station},${isoTimeOfGpsSeconds(residuals.times[row])},`;
    }
    out.text(start).text(residuals.satellites[row]).text(',').text(residuals.signals[row]);
    out
      .text(',')
      .decimal(residuals.azimuthsDegrees[row], 4)
      .text(',')
      .decimal(residuals.elevationsDegrees[row], 4);
    out.text(',').decimal(residuals.values[row], 6).text(',').decimal(residuals.normalized[row], 6);
    out.text(residuals.used[row] === 1 ? ',1\n' : ',0\n');
  }
  return out.bytes();
}

export const writeResidualCsv = (residuals: Residuals): string => residualCsvBytes(residuals).toString();
