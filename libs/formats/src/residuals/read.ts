import { gpsSecondsOfMjd, mjdOfIsoDay } from '@skystack/geodesy';
import { unpackWhole, type SourceFile } from '../compression/unpack';
import { requireFormat } from '../detect';
import { CsvRow } from '../text/csv-row';
import { quoted } from '../text/line';
import { LineReader } from '../text/line-reader';
import type { Residuals } from './types';
import { COLUMNS } from './write';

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
  const row = new CsvRow(reader);
  reader.require('the header');
  row.split();
  const names = Array.from({ length: row.count }, (_, field) => row.text(field));
  const [name, time, satellite, signal, azimuth, elevation, value, normalizedValue, flag] = COLUMNS.map(
    (column) =>
      names.includes(column) ? names.indexOf(column) : reader.fail(`the column ${column} is missing`),
  );

  const parseTime = timeParser(reader);
  let station: string | undefined;
  const satellites: string[] = [];
  const signals: string[] = [];
  const [times, azimuths, elevations, values, normalized, used] = Array.from(
    { length: 6 },
    (): number[] => [],
  );
  while (reader.next()) {
    if (reader.isBlank()) continue;
    row.split();
    if (row.count !== names.length) reader.fail(`expected ${names.length} fields, found ${row.count}`);
    station ??= row.text(name);
    if (row.text(name) !== station)
      reader.fail(
        `residuals of ${quoted(row.text(name))} follow those of ${quoted(station)}; a file holds one station`,
      );
    const inUse = row.text(flag);
    if (inUse !== '0' && inUse !== '1') reader.fail(`used must be 1 or 0, not ${quoted(inUse)}`);
    const elevationDegrees = row.number(elevation, 'elevation_deg');
    if (Math.abs(elevationDegrees) > 90) reader.fail(`elevation_deg is beyond 90°: ${elevationDegrees}`);
    times.push(parseTime(row.text(time)));
    satellites.push(row.text(satellite));
    signals.push(row.text(signal));
    azimuths.push(row.number(azimuth, 'azimuth_deg'));
    elevations.push(elevationDegrees);
    values.push(row.number(value, 'residual_m'));
    normalized.push(row.number(normalizedValue, 'normalized_m'));
    used.push(inUse === '1' ? 1 : 0);
  }
  return {
    station: station ?? reader.fail('the file holds no residuals'),
    times: new Float64Array(times),
    satellites,
    signals,
    azimuthsDegrees: new Float64Array(azimuths),
    elevationsDegrees: new Float64Array(elevations),
    values: new Float64Array(values),
    normalized: new Float64Array(normalized),
    used: new Uint8Array(used),
  };
}
