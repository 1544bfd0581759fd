// An antenna that is moved, or ground that moves, gives the day two places. Their mean is neither.
import { resultOrRefusal } from '@skystack/formats';
import type { Rows } from '../../model/equations';
import type { Fitted } from '../trial-unknowns';
import { isReal, isSudden, LEAST_STEP, lengthOf, SIGMAS, sigmasOf, suddenPart, type Lacks } from './criteria';
import { modelledSteps, trySteps } from './lasting-moves';
import { suddenMoves, type Move } from './sudden-moves';

export interface StepSearch<Solved extends Fitted> {
  readonly unsplit: Rows;
  /** Screened as usual, and no more strictly than keeps most of the phases. */
  readonly strict: Solved;
  readonly lenient: Fitted;
  /** With a new place from each of these epochs on. */
  readonly solveWith: (stepEpochs: readonly number[]) => Solved;
  readonly lacks: Lacks;
}

/** Seconds. A shorter stay, or one of fewer epochs, is multipath or a blunder for all we can tell. */
const SHORTEST_STAY = 600;
const FEWEST_STAY_EPOCHS = 4;
const SEARCH_GRID = 900;
const MOST_STEPS = 4;
/** A step that is only tried comes out too small, since screening has taken the observations that show it best. */
const TRIAL_SLACK = 0.75;

/** The solution with the steps that the day has: the strict one itself if it has none. */
export function withPositionSteps<Solved extends Fitted>(search: StepSearch<Solved>): Solved {
  const { unsplit, strict, lenient, solveWith, lacks } = search;
  const times = unsplit.epochs.map(({ time }) => time);
  const moves = suddenMoves(lenient, unsplit);
  const isApart = (epoch: number, others: readonly number[]): boolean =>
    [0, times.length - 1, ...others].every(
      (other) =>
        Math.abs(times[epoch] - times[other]) >= SHORTEST_STAY &&
        Math.abs(epoch - other) >= FEWEST_STAY_EPOCHS,
    );

  /** Solves with these steps, and again without those that prove unreal. */
  const settle = (epochs: readonly number[], holds: (step: Move, move?: Move) => boolean): Solved => {
    if (epochs.length === 0) return strict;
    const outcome = resultOrRefusal(() => solveWith(epochs.toSorted((a, b) => a - b)));
    if ('refusal' in outcome) return strict;
    const unreal = [...modelledSteps(outcome.result, lacks.oceanLoading)]
      .filter(([epoch, step]) => !holds(step, moves[epoch]))
      .sort(([, a], [, b]) => sigmasOf(a) - sigmasOf(b));
    return unreal.length === 0
      ? outcome.result
      : settle(
          epochs.filter((epoch) => epoch !== unreal[0][0]),
          holds,
        );
  };

  // Jolts are tried together: each end of a short stay elsewhere means little without the other.
  const jolts: number[] = [];
  const striking = moves
    .map((move, epoch) => ({ epoch, sigmas: move && lengthOf(move) > LEAST_STEP ? sigmasOf(move) : 0 }))
    .filter(({ sigmas }) => sigmas > SIGMAS.suddenAlone + 1)
    .sort((a, b) => b.sigmas - a.sigmas);
  for (const { epoch } of striking) {
    if (jolts.length < MOST_STEPS && isApart(epoch, jolts) && !isUndone(epoch, moves)) jolts.push(epoch);
  }
  let solved = settle(jolts, isSudden);
  for (;;) {
    const found = solved.design.stays.slice(1).map(({ firstEpoch }) => firstEpoch);
    if (found.length === MOST_STEPS) return solved;
    const next = likeliestStep(
      solved === strict ? lenient : solved,
      moves,
      (epoch) => isApart(epoch, found),
      lacks,
    );
    const richer =
      next === undefined ? solved : settle([...found, next], (step, move) => isReal(step, move, lacks));
    if (richer.design.stays.length <= solved.design.stays.length) return solved;
    solved = richer;
  }
}

/** A move that a neighbouring epoch takes back is a blunder. */
function isUndone(epoch: number, moves: readonly (Move | undefined)[]): boolean {
  const move = moves[epoch];
  return [epoch - 1, epoch + 1].some((other) => {
    const back = moves[other];
    if (!move || !back) return false;
    return Math.hypot(...move.sizeEnu.map((value, axis) => value + back.sizeEnu[axis])) < lengthOf(move) / 2;
  });
}

/** Searched on a coarse grid and at each notable move, then epoch by epoch around the best. */
function likeliestStep(
  fitted: Fitted,
  moves: readonly (Move | undefined)[],
  isFree: (epoch: number) => boolean,
  lacks: Lacks,
): number | undefined {
  const times = fitted.equations.epochs.map(({ time }) => time);
  const ranked = (isWanted: (epoch: number) => boolean): [number, Move][] => {
    const score = ([epoch, step]: [number, Move]): number =>
      Math.hypot(sigmasOf(step), Math.max(0, suddenPart(step, moves[epoch]).sigmas));
    return [
      ...trySteps(fitted, new Set([...times.keys()].filter((epoch) => isWanted(epoch) && isFree(epoch)))),
    ]
      .filter(([, step]) => lengthOf(step) > TRIAL_SLACK * LEAST_STEP)
      .sort((a, b) => score(b) - score(a));
  };
  const isNotable = (move: Move | undefined): boolean =>
    move !== undefined && lengthOf(move) > TRIAL_SLACK * LEAST_STEP && sigmasOf(move) > SIGMAS.leastLasting;
  const coarse = ranked(
    (epoch) =>
      Math.floor(times[epoch] / SEARCH_GRID) > Math.floor(times[epoch - 1] / SEARCH_GRID) ||
      isNotable(moves[epoch]),
  );
  const isPromising = ([epoch, step]: [number, Move]): boolean =>
    isReal(step, moves[epoch], lacks, TRIAL_SLACK);
  const best = coarse.find(
    (candidate) => isPromising(candidate) || sigmasOf(candidate[1]) > TRIAL_SLACK * SIGMAS.both,
  );
  if (!best) return undefined;
  return ranked((epoch) => Math.abs(times[epoch] - times[best[0]]) <= SEARCH_GRID).find(isPromising)?.[0];
}
