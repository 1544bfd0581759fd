import type { Residuals } from '@skystack/formats';
import { gpsSecondsOfMjd, mjdOfGpsSeconds } from '@skystack/geodesy';
import { FREQUENCY_PAIRS } from '@skystack/gnss';

const COLUMNS = ['times', 'satellites', 'azimuthsDegrees', 'zenithsDegrees', 'values'] as const;

/** The residuals in use of one day and one frequency pair, in time order. Times are seconds of the day, and satellites count from 0. */
export interface DayRows extends Readonly<Record<(typeof COLUMNS)[number], Float64Array>> {
  readonly mjd: number;
}

/** Some of a table's rows. */
interface Piece {
  readonly table: Residuals;
  readonly signal: string;
  readonly mjd: number;
  readonly rows: number[];
}

function piecesOf(table: Residuals): Piece[] {
  const pieces = new Map<string, Piece>();
  let piece: Piece | undefined;
  for (let row = 0; row < table.times.length; row++) {
    if (table.used[row] === 0 || table.elevationsDegrees[row] <= 0) continue;
    const signal = table.signals[row];
    const mjd = Math.floor(mjdOfGpsSeconds(table.times[row] + 0.5));
    if (piece?.mjd !== mjd || piece.signal !== signal) {
      piece = pieces.get(`${mjd} ${signal}`) ?? { table, signal, mjd, rows: [] };
      pieces.set(`${mjd} ${signal}`, piece);
    }
    piece.rows.push(row);
  }
  return [...pieces.values()];
}

function dayFrom(mjd: number, column: (name: (typeof COLUMNS)[number]) => Float64Array): DayRows {
  const [times, satellites, azimuthsDegrees, zenithsDegrees, values] = COLUMNS.map(column);
  return { mjd, times, satellites, azimuthsDegrees, zenithsDegrees, values };
}

function joinPieces(pieces: readonly Piece[]): DayRows {
  const size = pieces.reduce((sum, { rows }) => sum + rows.length, 0);
  const day = dayFrom(pieces[0].mjd, () => new Float64Array(size));
  const midnight = gpsSecondsOfMjd(day.mjd);
  const numbers = new Map<string, number>();
  let at = 0;
  let inOrder = true;
  for (const { table, rows } of pieces) {
    for (let index = 0; index < rows.length; index++, at++) {
      const row = rows[index];
      let satellite = numbers.get(table.satellites[row]);
      if (satellite === undefined) numbers.set(table.satellites[row], (satellite = numbers.size));
      day.times[at] = table.times[row] - midnight;
      day.satellites[at] = satellite;
      day.azimuthsDegrees[at] = table.azimuthsDegrees[row];
      day.zenithsDegrees[at] = 90 - table.elevationsDegrees[row];
      day.values[at] = table.values[row];
      if (at > 0 && day.times[at] < day.times[at - 1]) inOrder = false;
    }
  }
  if (inOrder) return day;
  const order = [...day.times.keys()].sort((a, b) => day.times[a] - day.times[b]);
  return dayFrom(day.mjd, (name) => Float64Array.from(order, (row) => day[name][row]));
}

/** The days of each frequency pair, in order. */
export function splitDays(tables: readonly Residuals[]): Map<string, DayRows[]> {
  const pieces = tables.flatMap(piecesOf);
  const rank = (signal: string): number => FREQUENCY_PAIRS.findIndex((plan) => plan.signal === signal);
  const signals = [...new Set(pieces.map(({ signal }) => signal))].sort().sort((a, b) => rank(a) - rank(b));
  return new Map(
    signals.map((signal) => {
      const own = pieces.filter((piece) => piece.signal === signal);
      const mjds = [...new Set(own.map(({ mjd }) => mjd))].sort((a, b) => a - b);
      return [signal, mjds.map((mjd) => joinPieces(own.filter((piece) => piece.mjd === mjd)))];
    }),
  );
}
