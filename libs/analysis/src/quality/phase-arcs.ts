import { LOST_LOCK } from '@skystack/formats';
import { median, robustDeviation, SPEED_OF_LIGHT } from '@skystack/geodesy';
import type { Carrier } from './carriers';

export interface PhaseArcs {
  /** The track's rows that have both phases. */
  readonly rows: readonly number[];
  /** 1 at those that start an arc. */
  readonly starts: Uint8Array;
  /** Within continuous tracking: those that the receiver flags, and those that it does not. */
  readonly flaggedSlips: number;
  readonly unflaggedSlips: number;
}

/** Below the 5.4 cm of one cycle on both GPS frequencies. */
const LEAST_JUMP = 0.04;
/** At 30 s this counts however rough the ionosphere: one cycle on one frequency is 19 cm or more. */
const CERTAIN_JUMP = 0.15;
const DETECTION_SIGMAS = 5;
const NEIGHBOURS = 5;

/** Splits a pair of phases at gaps, loss-of-lock flags and jumps of their difference. @param times of the track's rows */
export function phaseArcs(first: Carrier, second: Carrier, times: Float64Array, interval: number): PhaseArcs {
  const [one, other] = [first, second].map(({ frequency }) => SPEED_OF_LIGHT / frequency);
  const difference = first.column.values.map(
    (cycles, row) => one * cycles - other * second.column.values[row],
  );
  const rows: number[] = [];
  for (let row = 0; row < difference.length; row++) if (!Number.isNaN(difference[row])) rows.push(row);
  const changes = new Float64Array(rows.length).fill(NaN);
  for (let index = 1; index < rows.length; index++) {
    const step = times[rows[index]] - times[rows[index - 1]];
    if (step >= 0 && step < 1.5 * interval) {
      changes[index] = difference[rows[index]] - difference[rows[index - 1]];
    }
  }

  const starts = new Uint8Array(rows.length).fill(1);
  let [flaggedSlips, unflaggedSlips] = [0, 0];
  rows.forEach((row, index) => {
    if (Number.isNaN(changes[index])) return;
    if (((first.column.flags[row] | second.column.flags[row]) & LOST_LOCK) !== 0) flaggedSlips++;
    else if (isJump(changes, index, interval)) unflaggedSlips++;
    else starts[index] = 0;
  });
  return { rows, starts, flaggedSlips, unflaggedSlips };
}

/** The ionosphere changes the difference smoothly, so a change is judged against those around it. */
function isJump(changes: Float64Array, index: number, interval: number): boolean {
  const change = changes[index];
  const isLike = (neighbour: number): boolean => Math.abs(change - changes[neighbour]) < LEAST_JUMP / 2;
  if (isLike(index - 1) && isLike(index + 1)) return false;
  const from = Math.max(0, index - NEIGHBOURS);
  const around = changes
    .subarray(from, index + NEIGHBOURS + 1)
    .filter((value, place) => from + place !== index && !Number.isNaN(value));
  const trend = around.length < 3 ? 0 : median(around);
  const noise = around.length < 3 ? Infinity : robustDeviation(around.map((value) => value - trend));
  const limit = Math.min(DETECTION_SIGMAS * noise, CERTAIN_JUMP * Math.max(1, interval / 30));
  return Math.abs(change - trend) > Math.max(LEAST_JUMP, limit);
}
