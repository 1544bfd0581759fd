import { HALF_CYCLE, LOST_LOCK, type ObservationColumn, type SatelliteTrack } from '@skystack/formats';
import { SPEED_OF_LIGHT } from '@skystack/geodesy';
import type { SignalPlan } from '../signals';
import type { DayObservations } from './merge';

/** A stretch of one satellite with the same four signals and no long gap. Observations are in metres. */
export interface Pass {
  readonly satellite: string;
  readonly plan: SignalPlan;
  readonly phaseCodes: readonly [string, string];
  readonly rangeCodes: readonly [string, string];
  /** Its codes are, or have been brought onto, those that the clocks refer to. */
  onClockCodes: boolean;
  /** Any observation type at one of its rows, as the file has it; NaN if it has none. */
  readonly recorded: (code: string, row: number) => number;
  readonly epochs: Int32Array;
  readonly times: Float64Array;
  readonly phases: readonly [Float64Array, Float64Array];
  readonly ranges: readonly [Float64Array, Float64Array];
  /** Bit 0 or 1 is set if the first or second phase lost lock, or had a gap, since the row before. */
  readonly interrupted: Uint8Array;
}

export const SECOND_BAND = 0b10;
export const BOTH_BANDS = 0b11;

const LONGEST_BRIDGED_GAP = 300;
const NONE = -1;

interface Choice {
  readonly columns: readonly (ObservationColumn | undefined)[];
  /** For each row, the index of the column to use. */
  readonly chosen: Int8Array;
}

interface PassLimits {
  readonly longestGap: number;
  readonly shortest: number;
}

/** Pairs each satellite's phases and codes. Unpaired observations and short passes are dropped. */
export function findPasses(
  day: DayObservations,
  plans: ReadonlyMap<string, SignalPlan>,
  shortestArc: number,
): Pass[] {
  const limits = { longestGap: Math.max(LONGEST_BRIDGED_GAP, 1.5 * day.interval), shortest: shortestArc };
  return [...plans].flatMap(([satellite, plan]) => {
    const track = day.tracks.get(satellite);
    if (!track) return [];
    const times = picked(day.times, track.epochs);
    const [first, second] = plan.bands;
    const choices = [first.phaseCodes, second.phaseCodes, first.rangeCodes, second.rangeCodes].map((codes) =>
      chooseSignal(track, times, codes, limits),
    );
    return findRuns(times, limits, setUpsOf(track, choices, day.restarts)).map((rows) => {
      const epochs = rows.map((row) => track.epochs[row]);
      const pass = { satellite, plan, epochs, times: picked(times, rows) };
      const recorded = (code: string, row: number): number =>
        track.columns.get(code)?.values[rows[row]] ?? NaN;
      return {
        ...pass,
        onClockCodes: true,
        recorded,
        ...readSignals({ plan, times }, rows, choices, day.interval),
      };
    });
  });
}

function isUsable(column: ObservationColumn | undefined, row: number): boolean {
  return column !== undefined && !Number.isNaN(column.values[row]) && (column.flags[row] & HALF_CYCLE) === 0;
}

function lostLock(phase: ObservationColumn, row: number): number {
  return isUsable(phase, row) ? phase.flags[row] & LOST_LOCK : 1;
}

function picked(values: Float64Array, indices: Int32Array, factor = 1): Float64Array {
  const result = new Float64Array(indices.length);
  for (let index = 0; index < indices.length; index++) result[index] = values[indices[index]] * factor;
  return result;
}

/** For each row, a number that changes with its four signals and at each restart; NONE unless it has all four. */
function setUpsOf(
  { epochs }: SatelliteTrack,
  choices: readonly Choice[],
  restarts: Int32Array,
): Float64Array {
  const setUps = new Float64Array(epochs.length);
  for (let row = 0; row < epochs.length; row++) setUps[row] = restarts[epochs[row]];
  for (const { columns, chosen } of choices) {
    for (let row = 0; row < epochs.length; row++) {
      const isPaired = setUps[row] !== NONE && chosen[row] !== NONE && isUsable(columns[chosen[row]], row);
      setUps[row] = isPaired ? setUps[row] * columns.length + chosen[row] : NONE;
    }
  }
  return setUps;
}

/** Groups the rows of one label into runs, and keeps the long ones. Rows labelled NONE are stepped over. */
function findRuns(times: Float64Array, limits: PassLimits, labels: Float64Array): Int32Array[] {
  const runs: Int32Array[] = [];
  const rows = new Int32Array(times.length);
  let [start, count] = [0, 0];
  for (let row = 0; row < times.length; row++) {
    if (labels[row] === NONE) continue;
    if (
      count > 0 &&
      (times[row] - times[rows[count - 1]] > limits.longestGap || labels[row] !== labels[rows[count - 1]])
    ) {
      runs.push(rows.subarray(start, count));
      start = count;
    }
    rows[count++] = row;
  }
  if (count > 0) runs.push(rows.subarray(start, count));
  return runs.filter((run) => times[run[run.length - 1]] - times[run[0]] >= limits.shortest);
}

/** The best signal claims the whole of each long run it has, so that a brief dropout causes no switch. */
function chooseSignal(
  track: SatelliteTrack,
  times: Float64Array,
  codes: readonly string[],
  limits: PassLimits,
): Choice {
  const columns = codes.map((code) => track.columns.get(code));
  const chosen = new Int8Array(times.length).fill(NONE);
  columns.forEach((column, index) => {
    if (!column) return;
    const labels = new Float64Array(times.length);
    for (let row = 0; row < times.length; row++) {
      if (chosen[row] !== NONE || !isUsable(column, row)) labels[row] = NONE;
    }
    for (const rows of findRuns(times, limits, labels)) {
      chosen.fill(index, rows[0], rows[rows.length - 1] + 1);
    }
  });
  return { columns, chosen };
}

/** @param times of all the track's rows */
function readSignals(
  { plan, times }: Pick<Pass, 'plan' | 'times'>,
  rows: Int32Array,
  choices: readonly Choice[],
  interval: number,
): Pick<Pass, 'phaseCodes' | 'rangeCodes' | 'phases' | 'ranges' | 'interrupted'> {
  const picks = choices.map(({ chosen }) => chosen[rows[0]]);
  const [phase1, phase2, range1, range2] = choices.flatMap(({ columns }, role) => columns[picks[role]] ?? []);
  const metres = (column: ObservationColumn, unit: number): Float64Array => picked(column.values, rows, unit);
  const interrupted = new Uint8Array(rows.length);
  for (let index = 1; index < rows.length; index++) {
    for (let row = rows[index - 1] + 1; row <= rows[index]; row++) {
      const gap = times[row] - times[row - 1] > 1.5 * interval;
      interrupted[index] |= gap ? BOTH_BANDS : lostLock(phase1, row) | (lostLock(phase2, row) << 1);
    }
  }
  const [first, second] = plan.bands;
  return {
    phaseCodes: [first.phaseCodes[picks[0]], second.phaseCodes[picks[1]]],
    rangeCodes: [first.rangeCodes[picks[2]], second.rangeCodes[picks[3]]],
    phases: [
      metres(phase1, SPEED_OF_LIGHT / first.frequency),
      metres(phase2, SPEED_OF_LIGHT / second.frequency),
    ],
    ranges: [metres(range1, 1), metres(range2, 1)],
    interrupted,
  };
}
