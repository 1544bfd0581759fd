import { InputError } from '@skystack/formats';
import type { Design } from './design';
import type { Rows } from './equations';
import type { ScreenedFit } from './screening';

interface Tally {
  squares: number;
  /** Phases in use, less their clocks and ambiguities. */
  redundancy: number;
}

/** With fewer, a system's variance is too uncertain to weigh it by. */
const LEAST_REDUNDANCY = 200;

/** From the phase alone: the code's weight is a convention, and counting it would flatter the sigmas. */
function tallyBySystem(
  rows: Rows,
  { weights }: Design,
  { phase, admission }: ScreenedFit,
): Map<string, Tally> {
  const tallies = new Map(rows.ambiguities.map(({ plan }) => [plan.system, { squares: 0, redundancy: 0 }]));
  const ofArc = rows.ambiguities.flatMap(({ plan }) => tallies.get(plan.system) ?? []);
  const counted = new Uint8Array(ofArc.length);
  for (let row = 0, clockEnd = 0; row < phase.length; row++) {
    if (admission.phase[row] === 0) continue;
    const arc = rows.ambiguity[row];
    ofArc[arc].squares += weights[row] * phase[row] ** 2;
    ofArc[arc].redundancy += counted[arc] - Number(row >= clockEnd);
    counted[arc] = 1;
    clockEnd = rows.clockEnds[row];
  }
  return tallies;
}

/** The standard deviation of unit weight. @param unknownCount other than clocks, ambiguities and kinematic positions */
export function unitSigma(rows: Rows, design: Design, fit: ScreenedFit, unknownCount: number): number {
  const tallies = [...tallyBySystem(rows, design, fit).values()];
  // One ambiguity of each system is part of its clock.
  const redundancy =
    tallies.reduce((sum, tally) => sum + tally.redundancy + 1, 0) -
    unknownCount -
    (design.kinematic ? 3 * rows.epochs.length : 0);
  if (redundancy <= 0) {
    throw new InputError('too few observations for a solution: there are no more than unknowns');
  }
  return Math.sqrt(tallies.reduce((sum, { squares }) => sum + squares, 0) / redundancy);
}

/** Weighs each system by the inverse of its variance, the best with 1. Undefined if there is only one to judge. */
export function weighSystems(rows: Rows, design: Design, fit: ScreenedFit): Design | undefined {
  const variances = new Map(
    [...tallyBySystem(rows, design, fit)]
      .filter(([, { redundancy }]) => redundancy >= LEAST_REDUNDANCY)
      .map(([system, { squares, redundancy }]) => [system, squares / redundancy]),
  );
  if (variances.size < 2) return undefined;
  const [least, most] = [Math.min(...variances.values()), Math.max(...variances.values())];
  const factors = rows.ambiguities.map(({ plan }) => least / (variances.get(plan.system) ?? most));
  return { ...design, weights: design.weights.map((weight, row) => weight * factors[rows.ambiguity[row]]) };
}
