import { isoTimeOfGpsSeconds } from '@skystack/geodesy';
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

export function writeResidualCsv(residuals: Residuals): string {
  const station = csvText(residuals.station);
  const lines = [COLUMNS.join(',')];
  let time = '';
  for (let row = 0; row < residuals.times.length; row++) {
    if (row === 0 || residuals.times[row] !== residuals.times[row - 1]) {
      time = isoTimeOfGpsSeconds(residuals.times[row]);
    }
    const direction = `${residuals.azimuthsDegrees[row].toFixed(4)},${residuals.elevationsDegrees[row].toFixed(4)}`;
    const values = `${residuals.values[row].toFixed(6)},${residuals.normalized[row].toFixed(6)}`;
    lines.push(
      `${station},${time},${residuals.satellites[row]},${residuals.signals[row]},${direction},${values},${residuals.used[row]}`,
    );
  }
  return `${lines.join('\n')}\n`;
}
