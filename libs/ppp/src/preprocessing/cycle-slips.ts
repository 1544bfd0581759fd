import { SPEED_OF_LIGHT } from '@skystack/geodesy';
import { BOTH_BANDS, SECOND_BAND, type Pass } from './passes';
import { GeometryFree, WideLane, type Step } from './slip-signals';

/** Below the 5.4 cm of one cycle on both GPS frequencies. */
const LEAST_GEOMETRY_FREE_JUMP = 0.025;
/** A jump this large counts however rough the ionosphere: one cycle on one frequency is 19 cm or more. */
const CERTAIN_GEOMETRY_FREE_JUMP = 0.15;
const LEAST_WIDE_LANE_STEP_CYCLES = 0.7;
/** Noise explains no step beyond these. */
const LARGEST_GEOMETRY_FREE_NOISE = 0.04;
const LARGEST_WIDE_LANE_NOISE_CYCLES = 3;
/** A step is real at this many sigmas. */
const DETECTION_SIGMAS = 5;
/** Seconds of wide lane averaged on each side of a step. */
const WIDE_LANE_WINDOW = 600;
/** A count of cycles is sure with a sigma below the first, and within the second of a whole number. */
const SURE_SIGMA_CYCLES = 0.15;
const SURE_FRACTION_CYCLES = 0.25;

export interface SlipOutcome {
  /** The rows at which a new arc starts, after row 0. */
  readonly breaks: number[];
  readonly repaired: number;
}

/** Finds the slips of a pass at the full data rate. Those of sure size are repaired in place. */
export function mendCycleSlips(pass: Pass, interval: number): SlipOutcome {
  const geometryFree = new GeometryFree(pass);
  const wideLane = new WideLane(pass);
  const windowRows = Math.max(5, Math.round(WIDE_LANE_WINDOW / interval));
  const geometryFreeStep = (row: number): Step =>
    geometryFree.stepAt(row, (pass.times[row] - pass.times[row - 1]) / interval);

  const marked = [0];
  const certainJump = CERTAIN_GEOMETRY_FREE_JUMP * Math.max(1, interval / 30);
  for (let row = 1; row < pass.times.length; row++) {
    const jump = Math.abs(geometryFree.jumps[row]);
    const jumped =
      jump > LEAST_GEOMETRY_FREE_JUMP &&
      (jump > certainJump || jump > DETECTION_SIGMAS * geometryFreeStep(row).sigma);
    if (jumped || pass.interrupted[row] !== 0) marked.push(row);
  }
  marked.push(pass.times.length);
  const edges = [
    0,
    ...marked
      .slice(1)
      .flatMap((end, index) => [...wideLaneSteps(wideLane, marked[index], end, windowRows), end]),
  ];

  const breaks: number[] = [];
  let repaired = 0;
  for (let index = 1; index < edges.length - 1; index++) {
    const row = edges[index];
    const wideLaneStep = wideLane.stepAt(
      Math.max(edges[index - 1], row - windowRows),
      row,
      Math.min(edges[index + 1], row + windowRows),
    );
    const step = geometryFreeStep(row);
    const slip = sureSlip(pass, step, wideLaneStep) ?? slipAtFlag(pass, row, step, wideLaneStep);
    if (!slip) breaks.push(row);
    else if (slip.some((metres) => metres !== 0)) {
      pass.phases.forEach((phase, band) => {
        for (let later = row; later < phase.length; later++) phase[later] -= slip[band];
      });
      repaired++;
    }
  }
  return { breaks, repaired };
}

/** Slips such as 9 and 7 cycles leave L1 − L2 unchanged. Each is placed where the step in the mean is sharpest. */
function wideLaneSteps(wideLane: WideLane, start: number, end: number, windowRows: number): number[] {
  const windowOf = (row: number): [number, number, number] => [
    Math.max(start, row - windowRows),
    row,
    Math.min(end, row + windowRows),
  ];
  const scores = new Float64Array(end - start);
  for (let row = start + 1; row < end; row++) {
    const before = Math.min(windowRows, row - start);
    const after = Math.min(windowRows, end - row);
    const step = Math.abs(wideLane.meanStep(row - before, row, row + after));
    if (step > LEAST_WIDE_LANE_STEP_CYCLES) {
      scores[row - start] = step * Math.sqrt((before * after) / (before + after));
    }
  }
  const steps: number[] = [];
  scores.forEach((score, index) => {
    if (
      score === 0 ||
      scores.subarray(Math.max(0, index - windowRows), index + windowRows).some((other) => other > score)
    ) {
      return;
    }
    const { size, sigma } = wideLane.stepAt(...windowOf(start + index));
    if (Math.abs(size) > Math.max(LEAST_WIDE_LANE_STEP_CYCLES, DETECTION_SIGMAS * sigma)) {
      steps.push(start + index);
    }
  });
  return steps;
}

/** The slip on each frequency in metres, from Δwide lane = n1 − n2 and Δ(L1 − L2) = λ1·n1 − λ2·n2. */
function sureSlip(pass: Pass, geometryFree: Step, wideLane: Step): [number, number] | undefined {
  const [first, second] = pass.plan.bands.map((band) => SPEED_OF_LIGHT / band.frequency);
  const wideCycles = sureInteger(wideLane.size, wideLane.sigma);
  const firstCycles = sureInteger(
    (geometryFree.size - second * wideCycles) / (first - second),
    geometryFree.sigma / Math.abs(first - second),
  );
  return Number.isNaN(firstCycles) ? undefined : [firstCycles * first, (firstCycles - wideCycles) * second];
}

/**
 * Weak signals raise the loss-of-lock flag often, where the wide lane is too noisy to do more than object.
 * If one frequency held, L1 − L2 alone counts the other's cycles. If neither did, a flag that shows in
 * neither combination is no slip: those that could hide there (4 and 3, 9 and 7) are metres in the residuals.
 */
function slipAtFlag(
  pass: Pass,
  row: number,
  geometryFree: Step,
  wideLane: Step,
): [number, number] | undefined {
  const lost = pass.interrupted[row];
  if (lost === 0) return undefined;
  const wavelength = SPEED_OF_LIGHT / pass.plan.bands[lost === SECOND_BAND ? 1 : 0].frequency;
  // Both combinations take the second phase with a minus sign.
  const cycles = sureInteger(geometryFree.size / wavelength, geometryFree.sigma / wavelength);
  const leftOver = Math.abs(geometryFree.size - cycles * wavelength);
  const agrees =
    leftOver < clamp(3 * geometryFree.sigma, LEAST_GEOMETRY_FREE_JUMP, LARGEST_GEOMETRY_FREE_NOISE) &&
    Math.abs(wideLane.size - cycles) <
      clamp(DETECTION_SIGMAS * wideLane.sigma, LEAST_WIDE_LANE_STEP_CYCLES, LARGEST_WIDE_LANE_NOISE_CYCLES);
  if (!agrees || (lost === BOTH_BANDS && cycles !== 0)) return undefined;
  return lost === SECOND_BAND ? [0, -cycles * wavelength] : [cycles * wavelength, 0];
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

function sureInteger(cycles: number, sigma: number): number {
  const whole = Math.round(cycles);
  return sigma < SURE_SIGMA_CYCLES && Math.abs(cycles - whole) < SURE_FRACTION_CYCLES ? whole : NaN;
}
