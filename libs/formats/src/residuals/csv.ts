import { gpsSecondsOfMjd, isoTimeOfGpsSeconds, mjdOfIsoDay } from '@skystack/geodesy';
import { unpackWhole, type SourceFile } from '../compression/unpack';
import { requireFormat } from '../detect';
import { quoted } from '../text/line';
import { LineReader } from '../text/line-reader';
import type { Residuals } from './types';

const COLUMNS = [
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
    if (row === 0 || residuals.times[row] !== residuals.times[row - 1])
      time = isoTimeOfGpsSeconds(residuals.times[row]);
    const direction = `${residuals.azimuthsDegrees[row].toFixed(4)},${residuals.elevationsDegrees[row].toFixed(4)}`;
    const values = `${residuals.values[row].toFixed(6)},${residuals.normalized[row].toFixed(6)}`;
    lines.push(
      `${station},${time},${residuals.satellites[row]},${residuals.signals[row]},${direction},${values},${residuals.used[row]}`,
    );
  }
  return `${lines.join('\n')}\n`;
}

function splitFields(reader: LineReader): string[] {
  const line = reader.bytes.toString('utf8', reader.start, reader.end);
  if (!line.includes('"')) return line.split(',');
  return [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
    (match) => match.at(1)?.replaceAll('""', '"') ?? match[2],
  );
}

function parseTime(reader: LineReader, text: string): number {
  const match = /^(\d{4}-\d\d-\d\d)[T ](\d\d):(\d\d):(\d\d(?:\.\d+)?)Z?$/.exec(text);
  const time = match
    ? gpsSecondsOfMjd(mjdOfIsoDay(match[1])) +
      Number(match[2]) * 3600 +
      Number(match[3]) * 60 +
      Number(match[4])
    : NaN;
  return Number.isNaN(time) ? reader.fail(`the time is not like 2011-10-09T00:15:00: ${quoted(text)}`) : time;
}

/** Reads one station's residuals. Columns are found by name, and others are ignored. */
export function readResidualCsv(source: SourceFile): Residuals {
  const file = unpackWhole(source);
  requireFormat(file, 'residual-csv');
  const reader: LineReader = new LineReader(file);
  reader.require('the header');
  const names = splitFields(reader).map((name) => name.trim());
  const places = COLUMNS.map((name) =>
    names.includes(name) ? names.indexOf(name) : reader.fail(`the column ${name} is missing`),
  );

  let station: string | undefined;
  let lastTime = { text: '', value: NaN };
  const satellites: string[] = [];
  const signals: string[] = [];
  const [times, azimuths, elevations, values, normalized, used] = Array.from(
    { length: 6 },
    (): number[] => [],
  );
  while (reader.next()) {
    if (reader.isBlank()) continue;
    const fields = splitFields(reader);
    if (fields.length !== names.length)
      reader.fail(`expected ${names.length} fields, found ${fields.length}`);
    const [name, time, satellite, signal, azimuth, elevation, value, normalizedValue, flag] = places.map(
      (place) => fields[place].trim(),
    );
    station ??= name;
    if (name !== station)
      reader.fail(
        `residuals of ${quoted(name)} follow those of ${quoted(station)}; a file holds one station`,
      );
    if (flag !== '0' && flag !== '1') reader.fail(`used must be 1 or 0, not ${quoted(flag)}`);
    if (times.length === 0 || time !== lastTime.text)
      lastTime = { text: time, value: parseTime(reader, time) };
    times.push(lastTime.value);
    satellites.push(satellite);
    signals.push(signal);
    azimuths.push(reader.parse(azimuth, 'azimuth_deg'));
    elevations.push(reader.parse(elevation, 'elevation_deg'));
    if (Math.abs(elevations[elevations.length - 1]) > 90)
      reader.fail(`elevation_deg is beyond 90°: ${elevation}`);
    values.push(reader.parse(value, 'residual_m'));
    normalized.push(reader.parse(normalizedValue, 'normalized_m'));
    used.push(Number(flag));
  }
  return {
    station: station ?? reader.fail('the file holds no residuals'),
    times: Float64Array.from(times),
    satellites,
    signals,
    azimuthsDegrees: Float64Array.from(azimuths),
    elevationsDegrees: Float64Array.from(elevations),
    values: Float64Array.from(values),
    normalized: Float64Array.from(normalized),
    used: Uint8Array.from(used),
  };
}
