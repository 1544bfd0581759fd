// When a step in the position is believed.
import { quadraticForm, type Move } from './sudden-moves';

/** Metres. A step of 30 mm is seldom estimated as less. */
export const LEAST_STEP = 0.02;
/** A step that is not seen to be sudden must be larger than weather can feign. */
const LEAST_STEP_OVER_GAP = 0.025;
const LEAST_SLOW_STEP = 0.04;
const LEAST_SLOW_STEP_WITH_POOR_PRODUCTS = 0.3;
/** Real days of a still antenna have steps of 20 mm that last at up to 6.3 sigmas. */
export const SIGMAS = { lastingAlone: 10, both: 9, leastLasting: 4, leastSudden: 2, suddenAlone: 5 };

export const lengthOf = ({ sizeEnu }: Move): number =>
  Math.sqrt(sizeEnu[0] ** 2 + sizeEnu[1] ** 2 + sizeEnu[2] ** 2);
export const sigmasOf = ({ sizeEnu, normal }: Move): number => Math.sqrt(quadraticForm(normal, sizeEnu));

/** The share of a lasting step that a sudden move shows, and by how many sigmas it does. */
export function suddenPart(step: Move, move: Move | undefined): { share: number; sigmas: number } {
  if (!move) return { share: 0, sigmas: 0 };
  const [along, whole] = [
    quadraticForm(move.normal, step.sizeEnu, move.sizeEnu),
    quadraticForm(move.normal, step.sizeEnu),
  ];
  return { share: along / whole, sigmas: along / Math.sqrt(whole) };
}

/** @param slack the share of its size and sigmas that the step need show */
export function isSudden(step: Move, move: Move | undefined, slack = 1): boolean {
  const lasting = sigmasOf(step) / slack;
  const { share, sigmas: sudden } = suddenPart(step, move);
  return (
    lengthOf(step) / slack >= LEAST_STEP &&
    share > 0.5 &&
    sudden > SIGMAS.leastSudden &&
    lasting > SIGMAS.leastLasting &&
    (sudden > SIGMAS.suddenAlone || Math.hypot(lasting, sudden) > SIGMAS.both)
  );
}

/** The slow errors that the model lacks, and that could pass for a step. */
export interface Lacks {
  readonly oceanLoading: boolean;
  readonly preciseProducts: boolean;
}

export function isReal(step: Move, move: Move | undefined, lacks: Lacks, slack = 1): boolean {
  if (lacks.preciseProducts && lengthOf(step) < LEAST_SLOW_STEP_WITH_POOR_PRODUCTS) {
    return isSudden(step, move, slack) && suddenPart(step, move).sigmas > SIGMAS.suddenAlone;
  }
  const length = lengthOf(step) / slack;
  const isLarge =
    sigmasOf(step) / slack > SIGMAS.lastingAlone && length >= (move ? LEAST_SLOW_STEP : LEAST_STEP_OVER_GAP);
  return isLarge || isSudden(step, move, slack);
}
