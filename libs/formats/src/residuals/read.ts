import { gpsSecondsOfMjd, mjdOfIsoDay } from '@skystack/geodesy';
import { unpackWhole, type SourceFile } from '../compression/unpack';
import { requireFormat } from '../detect';
import { CsvRow } from '../text/csv-row';
import { quoted } from '../text/line';
import { countOf, LINE_FEED, LineReader } from '../text/line-reader';
import type { Residuals } from './types';
import { COLUMNS } from './write';

const FIRST_NUMBER_COLUMN = 4;
const TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d):(\d\d):(\d\d(?:\.\d+)?)Z?$/;

/** Remembers the last time and date, which nearly every row repeats. */
function timeParser(reader: LineReader): (text: string) => number {
  let last = { text: '?', time: NaN, date: '', midnight: NaN };
  return (text) => {
    if (text !== last.text) {
      const [, date = '', hour, minute, second] = TIME.exec(text) ?? [];
      const midnight = date === last.date ? last.midnight : gpsSecondsOfMjd(mjdOfIsoDay(date));
      last = {
        text,
        date,
        midnight,
        time: midnight + Number(hour) * 3600 + Number(minute) * 60 + Number(second),
      };
    }
    return Number.isNaN(last.time)
      ? reader.fail(`the time is not like 2011-10-09T00:15:00: ${quoted(text)}`)
      : last.time;
  };
}

/** Reads one station's residuals. Columns are found by name, and others are ignored. */
export function readResidualCsv(source: SourceFile): Residuals {
  const file = unpackWhole(source);
  requireFormat(file, 'residual-csv');
  const reader: LineReader = new LineReader(file);
  reader.require('the header');
  const header = new CsvRow(reader);
  header.read();
  const names = header.texts;
  const [name, time, satellite, signal, azimuth, elevation, value, normalizedValue, flag] = COLUMNS.map(
    (column) =>
      names.includes(column) ? names.indexOf(column) : reader.fail(`the column ${column} is missing`),
  );

  const row = new CsvRow(
    reader,
    names.map((column) => (COLUMNS.indexOf(column) >= FIRST_NUMBER_COLUMN ? column : undefined)),
  );
  const { texts, numbers } = row;
  const parseTime = timeParser(reader);
  const capacity = countOf(file.bytes, LINE_FEED);
  const [times, azimuths, elevations, values, normalized] = Array.from(
    { length: 5 },
    () => new Float64Array(capacity),
  );
  const used = new Uint8Array(capacity);
  const satellites: string[] = [];
  const signals: string[] = [];
  let station: string | undefined;
  let count = 0;
  while (reader.next()) {
    if (reader.isBlank()) continue;
    const fields = row.read();
    if (fields !== names.length) reader.fail(`expected ${names.length} fields, found ${fields}`);
    const ownStation = texts[name];
    station ??= ownStation;
    if (ownStation !== station) {
      reader.fail(
        `residuals of ${quoted(ownStation)} follow those of ${quoted(station)}; a file holds one station`,
      );
    }
    times[count] = parseTime(texts[time]);
    satellites.push(texts[satellite]);
    signals.push(texts[signal]);
    azimuths[count] = numbers[azimuth];
    elevations[count] = numbers[elevation];
    if (Math.abs(elevations[count]) > 90) reader.fail(`elevation_deg is beyond 90°: ${elevations[count]}`);
    values[count] = numbers[value];
    normalized[count] = numbers[normalizedValue];
    const inUse = numbers[flag];
    used[count++] = inUse === 0 || inUse === 1 ? inUse : reader.fail(`used must be 1 or 0, not ${inUse}`);
  }
  return {
    station: station ?? reader.fail('the file holds no residuals'),
    times: times.subarray(0, count),
    satellites,
    signals,
    azimuthsDegrees: azimuths.subarray(0, count),
    elevationsDegrees: elevations.subarray(0, count),
    values: values.subarray(0, count),
    normalized: normalized.subarray(0, count),
    used: used.subarray(0, count),
  };
}
