import { InputError, type Equipment } from '@skystack/formats';
import { gpsSecondsOfMjd, SECONDS_PER_DAY, SPEED_OF_LIGHT, type Orbit } from '@skystack/geodesy';
import { ionosphereFreeFactors } from '@skystack/gnss';
import { listed } from '@skystack/problems';
import type { SolveContext } from '../context/context';
import type { CodeSample } from '../observations/rough-samples';
import { thin } from '../observations/sampling-rate';
import type { Arc, CleanedDay } from './arcs';

/** With its ionosphere-free phase. */
export interface Sample extends CodeSample {
  readonly arc: Arc;
  readonly phase: number;
}

export interface SampledEpoch {
  /** The time tag, in seconds of the day on the receiver's clock. */
  readonly time: number;
  readonly equipment: Equipment;
  readonly phaseShiftMilliseconds: number;
  /** Made anew at each call: a day of them would cost more in memory than in time. */
  readonly samples: () => Sample[];
}

export interface SampledDay {
  readonly epochs: readonly SampledEpoch[];
  /** Those that have samples. */
  readonly arcs: readonly Arc[];
  readonly sampleCount: number;
}

/** An arc with its satellite's products, and for each epoch of the day from its first on, its row and the satellite's clock. */
interface Source {
  readonly arc: Arc;
  readonly orbit: Orbit;
  readonly factors: readonly [number, number];
  readonly firstEpoch: number;
  readonly rows: Int32Array;
  /** NaN where there is no sample. */
  readonly clocks: Float64Array;
}

/** An orbit is interpolated from samples up to this many seconds away, so a manoeuvre spoils it that far. */
const MANOEUVRE_REACH = 4500;

/** The spans, in seconds of the day, in which a problem file keeps the satellite out. */
export function barredSpans(satellite: string, { products, report }: SolveContext): [number, number][] {
  const origin = gpsSecondsOfMjd(products.mjd);
  return products.problems.flatMap(({ fileName, problems }) =>
    problems.flatMap(({ satellite: own, kind, from, until }): [number, number][] => {
      const reach = kind === 'manoeuvre' ? MANOEUVRE_REACH : 0;
      const [start, end] = [from - reach - origin, until + reach - origin];
      if (own !== satellite || start >= SECONDS_PER_DAY || end <= 0) return [];
      report.applied('excluded-satellites', `${satellite} by ${fileName}`);
      return [[start, end]];
    }),
  );
}

export const isWithin = (spans: readonly [number, number][], time: number): boolean =>
  spans.some(([start, end]) => start <= time && time <= end);

function sourceOf(
  arc: Arc,
  times: Float64Array,
  isSampled: Uint8Array,
  context: SolveContext,
): Source | undefined {
  const { satellite, plan, epochs, ranges } = arc.pass;
  const [orbit, clock] = [context.products.orbits.get(satellite), context.products.clocks.get(satellite)];
  if (!orbit || !clock) return undefined;
  const factors = ionosphereFreeFactors(plan);
  const barred = barredSpans(satellite, context);
  const firstEpoch = epochs[arc.start];
  const rows = new Int32Array(epochs[arc.end - 1] + 1 - firstEpoch);
  const clocks = new Float64Array(rows.length).fill(NaN);
  for (let row = arc.start; row < arc.end; row++) {
    const time = times[epochs[row]];
    if (isSampled[epochs[row]] === 0 || (barred.length > 0 && isWithin(barred, time))) continue;
    const sendTag = time - (factors[0] * ranges[0][row] + factors[1] * ranges[1][row]) / SPEED_OF_LIGHT;
    const offset = clock.offsetAt(sendTag);
    if (!orbit.covers(sendTag - offset)) continue;
    rows[epochs[row] - firstEpoch] = row;
    clocks[epochs[row] - firstEpoch] = offset;
  }
  return { arc, orbit, factors, firstEpoch, rows, clocks };
}

function samplesAt(epoch: number, time: number, sources: readonly Source[]): Sample[] {
  const samples: Sample[] = [];
  for (let index = 0; index < sources.length; index++) {
    const { arc, orbit, factors, firstEpoch, rows, clocks } = sources[index];
    const { phases, ranges } = arc.pass;
    const row = rows[epoch - firstEpoch];
    const satelliteClock = clocks[epoch - firstEpoch];
    const range = factors[0] * ranges[0][row] + factors[1] * ranges[1][row];
    const sendTime = time - range / SPEED_OF_LIGHT - satelliteClock;
    const state = orbit.stateAt(sendTime);
    if (state) {
      samples.push({
        arc,
        pass: arc.pass,
        row,
        phase: factors[0] * phases[0][row] + factors[1] * phases[1][row],
        range,
        sendTime,
        state,
        satelliteClock,
      });
    }
  }
  return samples;
}

/** Thins the arcs, and keeps the observations whose satellite has an orbit and a clock at that moment. */
export function sampleArcs(
  { day, arcs, phaseShiftsMilliseconds }: CleanedDay,
  context: SolveContext,
): SampledDay {
  const { products, settings, report } = context;
  const isSampled = thin(day.times, settings.sampling);
  const byEpoch = new Array<Source[] | undefined>(day.times.length).fill(undefined);
  const served = new Set<Arc>();
  let sampleCount = 0;
  for (const source of arcs.flatMap((arc) => sourceOf(arc, day.times, isSampled, context) ?? [])) {
    const before = sampleCount;
    for (let index = 0; index < source.clocks.length; index++) {
      if (Number.isNaN(source.clocks[index])) continue;
      (byEpoch[source.firstEpoch + index] ??= []).push(source);
      sampleCount++;
    }
    if (sampleCount > before) served.add(source.arc);
  }

  if (served.size === 0) {
    throw new InputError(
      `no observation falls on an epoch for which ${products.clockFileName} has satellite clocks`,
    );
  }
  const satellites = new Set([...served].map(({ pass }) => pass.satellite));
  const unserved = arcs
    .map(({ pass }) => pass.satellite)
    .filter((name) => !satellites.has(name) && barredSpans(name, context).length === 0);
  if (unserved.length > 0) {
    report.warn(
      'satellite-without-products',
      `left out for lack of an orbit or a clock: ${listed(unserved)}`,
    );
  }
  const epochs: SampledEpoch[] = [];
  byEpoch.forEach((sources, epoch) => {
    if (!sources || sources.length < 2) return;
    const time = day.times[epoch];
    epochs.push({
      time,
      equipment: day.equipment[epoch],
      phaseShiftMilliseconds: phaseShiftsMilliseconds[epoch],
      samples: () => samplesAt(epoch, time, sources),
    });
  });
  return { epochs, arcs: [...served], sampleCount };
}
