// An antenna that is moved, or ground that moves, gives the day two places. Their mean is neither.
import { resultOrRefusal } from '@skystack/formats';
import type { Rows } from '../../model/equations';
import type { Fitted } from '../trial-unknowns';
import { isReal, isSudden, LEAST_STEP, lengthOf, SIGMAS, sigmasOf, suddenPart, type Lacks } from './criteria';
import { modelledSteps, StepTrials } from './lasting-moves';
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
  for (const epoch of strikingMoves(moves)) {
    if (jolts.length < MOST_STEPS && isApart(times, epoch, jolts) && !isUndone(epoch, moves)) {
      jolts.push(epoch);
    }
  }
  let solved = settle(jolts, isSudden);
  for (;;) {
    const found = solved.design.stays.slice(1).map(({ firstEpoch }) => firstEpoch);
    if (found.length === MOST_STEPS) return solved;
    const trials = new StepTrials(solved === strict ? lenient : solved);
    const next = likeliestStep({ trials, times, moves, found }, lacks);
    const richer =
      next === undefined ? solved : settle([...found, next], (step, move) => isReal(step, move, lacks));
    if (richer.design.stays.length <= solved.design.stays.length) return solved;
    solved = richer;
  }
}

function isApart(times: readonly number[], epoch: number, others: readonly number[]): boolean {
  for (const other of [0, times.length - 1, ...others]) {
    if (
      Math.abs(times[epoch] - times[other]) < SHORTEST_STAY ||
      Math.abs(epoch - other) < FEWEST_STAY_EPOCHS
    ) {
      return false;
    }
  }
  return true;
}

/** Their epochs, the surest first. */
function strikingMoves(moves: readonly (Move | undefined)[]): number[] {
  const striking: { epoch: number; sigmas: number }[] = [];
  for (let epoch = 0; epoch < moves.length; epoch++) {
    const move = moves[epoch];
    const sigmas = move && lengthOf(move) > LEAST_STEP ? sigmasOf(move) : 0;
    if (sigmas > SIGMAS.suddenAlone + 1) striking.push({ epoch, sigmas });
  }
  return striking.sort((a, b) => b.sigmas - a.sigmas).map(({ epoch }) => epoch);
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

/** The day with the steps that have been found so far. */
interface Stage {
  readonly trials: StepTrials;
  readonly times: readonly number[];
  readonly moves: readonly (Move | undefined)[];
  readonly found: readonly number[];
}

interface Candidate {
  readonly epoch: number;
  readonly step: Move;
  readonly score: number;
}

/** The sizeable steps that these epochs would have, the likeliest first. */
function ranked({ trials, times, moves, found }: Stage, epochs: readonly number[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const [epoch, step] of trials.at(epochs.filter((own) => isApart(times, own, found)))) {
    if (!(lengthOf(step) > TRIAL_SLACK * LEAST_STEP)) continue;
    const score = Math.hypot(sigmasOf(step), Math.max(0, suddenPart(step, moves[epoch]).sigmas));
    candidates.push({ epoch, step, score });
  }
  return candidates.sort((a, b) => b.score - a.score);
}

/** Those of a coarse grid, and of each notable move. */
function coarseEpochs({ times, moves }: Stage): number[] {
  const epochs: number[] = [];
  for (let epoch = 1; epoch < times.length; epoch++) {
    const move = moves[epoch];
    const isNotable =
      move && lengthOf(move) > TRIAL_SLACK * LEAST_STEP && sigmasOf(move) > SIGMAS.leastLasting;
    if (isNotable || Math.floor(times[epoch] / SEARCH_GRID) > Math.floor(times[epoch - 1] / SEARCH_GRID)) {
      epochs.push(epoch);
    }
  }
  return epochs;
}

/** Searched coarsely, and then epoch by epoch around the best. */
function likeliestStep(stage: Stage, lacks: Lacks): number | undefined {
  const { times, moves } = stage;
  const isPromising = ({ epoch, step }: Candidate): boolean => isReal(step, moves[epoch], lacks, TRIAL_SLACK);
  const best = ranked(stage, coarseEpochs(stage)).find(
    (candidate) => isPromising(candidate) || sigmasOf(candidate.step) > TRIAL_SLACK * SIGMAS.both,
  );
  if (!best) return undefined;
  const near: number[] = [];
  for (let epoch = 0; epoch < times.length; epoch++) {
    if (Math.abs(times[epoch] - times[best.epoch]) <= SEARCH_GRID) near.push(epoch);
  }
  return ranked(stage, near).find(isPromising)?.epoch;
}
