import { InputError, type Interpolation, type Residuals } from '@skystack/formats';
import {
  DEGREE,
  gpsSecondsOfMjd,
  interpolateBilinear,
  isoDayOfMjd,
  mjdOfGpsSeconds,
  readNearest,
  type SkyGrid,
} from '@skystack/geodesy';
import { Absorption } from '@skystack/ppp';

/** The residuals in use of one day and one frequency pair, in time order. */
export interface DayRows {
  readonly mjd: number;
  /** Seconds of the day. */
  readonly times: number[];
  /** Numbered from 0. */
  readonly satellites: number[];
  readonly azimuthsDegrees: number[];
  readonly zenithsDegrees: number[];
  readonly values: number[];
}

/** The days of each frequency pair, in order. */
export function splitDays(tables: readonly Residuals[]): Map<string, DayRows[]> {
  const days = new Map<string, Map<number, DayRows>>();
  const numbers = new Map<string, number>();
  for (const table of tables) {
    let current: { signal: string; midnight: number; day: DayRows } | undefined;
    for (let row = 0; row < table.times.length; row++) {
      if (table.used[row] === 0 || table.elevationsDegrees[row] <= 0) continue;
      const signal = table.signals[row];
      const mjd = Math.floor(mjdOfGpsSeconds(Math.round(table.times[row])));
      if (current?.signal !== signal || current.day.mjd !== mjd) {
        const ofSignal = days.get(signal) ?? new Map<number, DayRows>();
        const day = ofSignal.get(mjd) ?? {
          mjd,
          times: [],
          satellites: [],
          azimuthsDegrees: [],
          zenithsDegrees: [],
          values: [],
        };
        days.set(signal, ofSignal.set(mjd, day));
        current = { signal, midnight: gpsSecondsOfMjd(mjd), day };
      }
      let satellite = numbers.get(table.satellites[row]);
      if (satellite === undefined) numbers.set(table.satellites[row], (satellite = numbers.size));
      const { day } = current;
      day.times.push(table.times[row] - current.midnight);
      day.satellites.push(satellite);
      day.azimuthsDegrees.push(table.azimuthsDegrees[row]);
      day.zenithsDegrees.push(90 - table.elevationsDegrees[row]);
      day.values.push(table.values[row]);
    }
  }
  return new Map(
    [...days]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([signal, byDay]) => [signal, [...byDay.values()].sort((a, b) => a.mjd - b.mjd).map(inTimeOrder)]),
  );
}

function inTimeOrder(day: DayRows): DayRows {
  if (day.times.every((time, row) => row === 0 || time >= day.times[row - 1])) return day;
  const order = [...day.times.keys()].sort((a, b) => day.times[a] - day.times[b]);
  const [times, satellites, azimuthsDegrees, zenithsDegrees, values] = [
    day.times,
    day.satellites,
    day.azimuthsDegrees,
    day.zenithsDegrees,
    day.values,
  ].map((column) => order.map((row) => column[row]));
  return { mjd: day.mjd, times, satellites, azimuthsDegrees, zenithsDegrees, values };
}

/** A day's residuals as points on the sky, each the mean of one satellite over a short time. */
export interface SkyDay {
  readonly mjd: number;
  readonly satellites: Int32Array;
  readonly azimuthsDegrees: Float64Array;
  readonly zenithsDegrees: Float64Array;
  readonly values: Float64Array;
  /** Σ sin²(elevation) of the residuals in each point. */
  readonly weights: Float64Array;
  /** The weighted sum of squares that averaging took away, and that no map can. */
  readonly hiddenSquares: number;
  /** Seconds between a satellite's points. */
  readonly pointInterval: number;
  readonly absorption: Absorption;
}

/** Residual files do not name arcs. A longer gap ends one; missing a slip only loses a little of the refinement. */
const LONGEST_GAP = 300;

function typicalInterval(times: readonly number[]): number {
  const steps: number[] = [];
  for (let row = 1; row < times.length; row++)
    if (times[row] > times[row - 1]) steps.push(times[row] - times[row - 1]);
  return steps.length === 0 ? LONGEST_GAP : new Float64Array(steps).sort()[steps.length >> 1];
}

/** @param averagingTime seconds; 0 keeps each residual as a point of its own */
export function toSkyDay(day: DayRows, averagingTime: number): SkyDay {
  const residualInterval = typicalInterval(day.times);
  const pointInterval = Math.max(residualInterval, averagingTime);
  const longestGap = Math.max(LONGEST_GAP, 2.5 * residualInterval);
  const epochOf = (time: number): number =>
    averagingTime > residualInterval ? Math.floor((time + 1) / averagingTime) : time;
  const size = day.times.length;
  const [azimuths, zeniths, values, weights, counts] = Array.from(
    { length: 5 },
    () => new Float64Array(size),
  );
  const [satellites, arcs] = [new Int32Array(size), new Int32Array(size)];
  const epochTimes: number[] = [];
  const epochStarts: number[] = [];
  const latest: ({ time: number; point: number } | undefined)[] = [];
  let [points, arcCount, hiddenSquares] = [0, 0, 0];

  for (let row = 0; row < size; row++) {
    const time = day.times[row];
    if (row === 0 || epochOf(time) !== epochOf(day.times[row - 1])) {
      epochTimes.push(time + (pointInterval - residualInterval) / 2);
      epochStarts.push(points);
    }
    const last = (latest[day.satellites[row]] ??= { time: -Infinity, point: -1 });
    // Given twice, a day would confirm itself when it is left out.
    if (last.time === time) throw new InputError(`the residuals of ${isoDayOfMjd(day.mjd)} are given twice`);
    if (last.point < epochStarts[epochStarts.length - 1]) {
      arcs[points] = time - last.time > longestGap ? arcCount++ : arcs[last.point];
      satellites[points] = day.satellites[row];
      azimuths[points] = day.azimuthsDegrees[row];
      last.point = points++;
    }
    last.time = time;
    const { point } = last;
    const weight = Math.cos(day.zenithsDegrees[row] * DEGREE) ** 2;
    const change = day.values[row] - values[point];
    weights[point] += weight;
    values[point] += (change * weight) / weights[point];
    hiddenSquares += weight * change * (day.values[row] - values[point]);
    const turn = day.azimuthsDegrees[row] - azimuths[point];
    azimuths[point] += (turn - 360 * Math.round(turn / 360)) / ++counts[point];
    zeniths[point] += (day.zenithsDegrees[row] - zeniths[point]) / counts[point];
  }

  const kept = {
    satellites: satellites.slice(0, points),
    azimuthsDegrees: azimuths.slice(0, points),
    zenithsDegrees: zeniths.slice(0, points),
    weights: weights.slice(0, points),
  };
  let absorption: Absorption | undefined;
  return {
    mjd: day.mjd,
    ...kept,
    values: values.slice(0, points),
    hiddenSquares,
    pointInterval,
    get absorption(): Absorption {
      return (absorption ??= new Absorption({
        epochTimes,
        epochStarts: new Int32Array([...epochStarts, points]),
        arcs: arcs.slice(0, points),
        arcCount,
        azimuths: kept.azimuthsDegrees.map((azimuth) => azimuth * DEGREE),
        elevations: kept.zenithsDegrees.map((zenith) => (90 - zenith) * DEGREE),
        weights: kept.weights,
      }));
    },
  };
}

/** A map's values at the day's points. */
export function readMap(day: SkyDay, grid: SkyGrid, interpolation: Interpolation): Float64Array {
  const read = interpolation === 'nearest' ? readNearest : interpolateBilinear;
  const values = new Float64Array(day.values.length);
  for (let point = 0; point < values.length; point++)
    values[point] = read(grid, day.azimuthsDegrees[point], day.zenithsDegrees[point]);
  return values;
}

/** What solving the day again would leave of these values. */
export function unabsorbed(day: SkyDay, values: Float64Array): Float64Array {
  const residuals = values.slice();
  day.absorption.toResiduals(residuals);
  return residuals;
}
