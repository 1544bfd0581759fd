// Position and clocks from the code alone, good to a few metres and nanoseconds. It always starts at
// the Earth's centre, so the position in the RINEX header has no influence on any result.
import { InputError } from '@skystack/formats';
import {
  add,
  dot,
  median,
  norm,
  relativisticClockOffset,
  robustDeviation,
  scale,
  SPEED_OF_LIGHT,
  subtract,
  toEarthFixed,
  toGeodetic,
  toInertial,
  type Vector,
} from '@skystack/geodesy';
import { Cholesky } from '../estimation/cholesky';
import type { Sample, SampledEpoch } from './samples';

const MOST_EPOCHS = 100;
const MOST_ROUNDS = 30;
/** Sound data has converged by then. A code that is thousands of kilometres off keeps the steps large. */
const TRUSTING_ROUNDS = 12;
const FEWEST_SATELLITES = 4;
/** Once steps are below this many metres, elevations mean something and blunders stand out. */
const NEAR = 50_000;
const CONVERGED = 0.05;
const LEAST_BLUNDER = 30;
const ROUGH_ZENITH_DELAY = 2.4;
const SCALE_HEIGHT = 8000;

interface CodeMisfit {
  readonly misfit: number;
  readonly direction: Vector;
  readonly weight: number;
}

/**
 * One epoch's misfits, worked out in the orbits' non-rotating frame.
 * @param zenithDelay undefined while the position is too poor for elevations
 */
function codeMisfits(
  samples: readonly Sample[],
  position: Vector,
  zenithDelay?: number,
): { time: number; misfits: CodeMisfit[] } {
  const { state, sendTime } = samples[0];
  const time = sendTime + norm(subtract(state.position, toInertial(position, sendTime))) / SPEED_OF_LIGHT;
  const receiver = toInertial(position, time);
  const radius = norm(receiver);
  const misfits = samples.map((sample) => {
    const line = subtract(sample.state.position, receiver);
    const range = norm(line);
    const sinElevation =
      zenithDelay === undefined ? 1 : Math.max(0.05, dot(line, receiver) / (range * radius));
    const clock = SPEED_OF_LIGHT * (sample.satelliteClock + relativisticClockOffset(sample.state));
    return {
      misfit: sample.range - range + clock - (zenithDelay ?? 0) / sinElevation,
      direction: scale(line, 1 / range),
      weight: sinElevation ** 2,
    };
  });
  return { time, misfits };
}

function roughZenithDelay(position: Vector): number {
  return ROUGH_ZENITH_DELAY * Math.exp(-Math.max(0, toGeodetic(position).height) / SCALE_HEIGHT);
}

/** Each system has a clock of its own, so only one counts: the first with enough satellites for a position. */
function ofOneSystem(samples: readonly Sample[]): readonly Sample[] {
  for (let start = 0, end = 1; end <= samples.length; end++) {
    if (samples.at(end)?.arc.pass.plan.system === samples[start].arc.pass.plan.system) continue;
    if (end - start >= FEWEST_SATELLITES) return samples.slice(start, end);
    start = end;
  }
  return samples.filter(({ arc }) => arc.pass.plan.system === samples[0].arc.pass.plan.system);
}

export function solveCodePosition(allEpochs: readonly SampledEpoch[]): Vector {
  const stride = Math.ceil(allEpochs.length / MOST_EPOCHS);
  const epochs = allEpochs
    .filter((_, index) => index % stride === 0)
    .map(({ samples }) => ofOneSystem(samples()));
  let position: Vector = [0, 0, 0];
  let stepLength = Infinity;
  for (let round = 0; round < MOST_ROUNDS && stepLength > CONVERGED; round++) {
    const zenithDelay: number | undefined = stepLength < NEAR ? roughZenithDelay(position) : undefined;
    const misfits = epochs.map((samples) => {
      const { time, misfits: own } = codeMisfits(samples, position, zenithDelay);
      return own.map(({ misfit, direction, weight }) => ({
        misfit,
        direction: toEarthFixed(direction, time),
        weight,
      }));
    });
    const isTrusting = zenithDelay === undefined && round < TRUSTING_ROUNDS;
    const step = leastSquaresStep(isTrusting ? misfits : withoutBlunders(misfits));
    position = add(position, step);
    stepLength = zenithDelay === undefined ? Math.max(norm(step), 2 * CONVERGED) : norm(step);
  }
  const { height } = toGeodetic(position);
  if (!(stepLength < LEAST_BLUNDER && Math.abs(height) < 10_000)) {
    throw new InputError(
      'the code observations give no position on the ground; are the dates and satellite numbers right?',
    );
  }
  return position;
}

function withoutBlunders(epochs: readonly CodeMisfit[][]): CodeMisfit[][] {
  const departures = epochs.map((rows) => {
    const clock = median(rows.map(({ misfit }) => misfit));
    return rows.map(({ misfit }) => misfit - clock);
  });
  const limit = Math.max(LEAST_BLUNDER, 5 * robustDeviation(departures.flat()));
  return epochs.map((rows, epoch) => rows.filter((_, row) => Math.abs(departures[epoch][row]) < limit));
}

/** Taking each epoch's weighted mean out of its equations eliminates its clock. */
function leastSquaresStep(epochs: readonly CodeMisfit[][]): Vector {
  const normal = new Float64Array(9);
  const right = new Float64Array(3);
  for (const rows of epochs) {
    const total = rows.reduce((sum, { weight }) => sum + weight, 0);
    const mean = rows.reduce<Vector>(
      (sum, row) => add(sum, scale(row.direction, row.weight / total)),
      [0, 0, 0],
    );
    const clock = rows.reduce((sum, row) => sum + (row.misfit * row.weight) / total, 0);
    for (const { misfit, direction, weight } of rows) {
      const partials = subtract(mean, direction);
      for (let i = 0; i < 3; i++) {
        right[i] += weight * partials[i] * (misfit - clock);
        for (let j = 0; j <= i; j++) normal[3 * i + j] += weight * partials[i] * partials[j];
      }
    }
  }
  const factor = Cholesky.of(normal, 3);
  if (!factor) throw new InputError('too few satellites and epochs for a position');
  const [x, y, z] = factor.solve(right);
  return [x, y, z];
}

/** Gives an epoch's receiver clock offset in seconds. */
export function codeClockSolver(position: Vector): (samples: readonly Sample[]) => number {
  const zenithDelay = roughZenithDelay(position);
  return (samples) =>
    median(codeMisfits(ofOneSystem(samples), position, zenithDelay).misfits.map(({ misfit }) => misfit)) /
    SPEED_OF_LIGHT;
}
