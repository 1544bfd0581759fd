import { InputError, type Equipment } from '@skystack/formats';
import { gpsSecondsOfMjd, SECONDS_PER_DAY, SPEED_OF_LIGHT, type OrbitState } from '@skystack/geodesy';
import type { SolveContext } from '../context';
import { listed } from '../report';
import { ionosphereFreeFactors } from '../signals';
import type { Arc, CleanedDay } from './arcs';

/** An ionosphere-free observation, and its satellite when the signal left. */
export interface Sample {
  readonly arc: Arc;
  /** Of its pass. */
  readonly row: number;
  readonly phase: number;
  readonly range: number;
  /** From the code alone: the time tag, less the pseudorange and the satellite clock. */
  readonly sendTime: number;
  readonly state: OrbitState;
  readonly satelliteClock: number;
}

export interface SampledEpoch {
  /** The time tag, in seconds of the day on the receiver's clock. */
  readonly time: number;
  readonly equipment: Equipment;
  readonly phaseShiftMilliseconds: number;
  readonly samples: Sample[];
}

/** An orbit is interpolated from samples up to this many seconds away, so a manoeuvre spoils it that far. */
const MANOEUVRE_REACH = 4500;

/** The spans, in seconds of the day, in which a problem file keeps the satellite out. */
function barredSpans(satellite: string, { products, report }: SolveContext): [number, number][] {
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

/** The epoch nearest to each multiple of the sampling interval. */
function thin(times: Float64Array, sampling: number): number[] {
  const nearest = new Map<number, number>();
  times.forEach((time, epoch) => {
    const slot = Math.round(time / sampling);
    const distance = Math.abs(time - slot * sampling);
    const rival = nearest.get(slot);
    if (rival === undefined || distance < Math.abs(times[rival] - slot * sampling)) nearest.set(slot, epoch);
  });
  return [...nearest.values()];
}

/** Thins the arcs, and keeps the observations whose satellite has an orbit and a clock at that moment. */
export function sampleArcs(
  { day, arcs, phaseShiftsMilliseconds }: CleanedDay,
  context: SolveContext,
): SampledEpoch[] {
  const { products, settings, report } = context;
  const epochs = new Array<SampledEpoch | undefined>(day.times.length).fill(undefined);
  for (const epoch of thin(day.times, settings.sampling)) {
    epochs[epoch] = {
      time: day.times[epoch],
      equipment: day.equipment[epoch],
      phaseShiftMilliseconds: phaseShiftsMilliseconds[epoch],
      samples: [],
    };
  }

  const served = new Set<string>();
  for (const arc of arcs) {
    const { satellite, plan, phases, ranges } = arc.pass;
    const orbit = products.orbits.get(satellite);
    const clock = products.clocks.get(satellite);
    if (!orbit || !clock) continue;
    const [first, second] = ionosphereFreeFactors(plan);
    const barred = barredSpans(satellite, context);
    if (barred.length > 0) served.add(satellite);
    for (let row = arc.start; row < arc.end; row++) {
      const epoch = epochs[arc.pass.epochs[row]];
      if (!epoch || barred.some(([start, end]) => start <= epoch.time && epoch.time <= end)) continue;
      const range = first * ranges[0][row] + second * ranges[1][row];
      const satelliteClock = clock.offsetAt(epoch.time - range / SPEED_OF_LIGHT);
      if (Number.isNaN(satelliteClock)) continue;
      const sendTime = epoch.time - range / SPEED_OF_LIGHT - satelliteClock;
      const state = orbit.stateAt(sendTime);
      if (!state) continue;
      epoch.samples.push({
        arc,
        row,
        phase: first * phases[0][row] + second * phases[1][row],
        range,
        sendTime,
        state,
        satelliteClock,
      });
      served.add(satellite);
    }
  }

  if (served.size === 0) {
    throw new InputError(
      `no observation falls on an epoch for which ${products.clockFileName} has satellite clocks`,
    );
  }
  const unserved = arcs.map(({ pass }) => pass.satellite).filter((satellite) => !served.has(satellite));
  if (unserved.length > 0) {
    report.warn(
      'satellite-without-products',
      `left out for lack of an orbit or a clock: ${listed(unserved)}`,
    );
  }
  return epochs.filter((epoch): epoch is SampledEpoch => epoch !== undefined && epoch.samples.length > 1);
}
