// Weighs every pair of cycle counts, no slip among them, against the steps in three combinations.
import { SPEED_OF_LIGHT } from '@skystack/geodesy';
import { ionosphereFreeFactors, type SignalPlan } from '@skystack/gnss';
import type { RangeStep } from './range-check';
import type { Step } from './slip-signals';

export interface SlipEvidence {
  /** λ1·n1 − λ2·n2, in metres. */
  readonly geometryFree: Step;
  /** n1 − n2. */
  readonly wideLane: Step;
  /** a·λ1·n1 + (1 − a)·λ2·n2, with a its `firstFactor`. */
  readonly range: RangeStep;
  /** A bit for each band on which the receiver may have lost lock. */
  readonly interrupted: number;
  /** One of several tries at the same place, of which one may fit by chance. */
  readonly isSecondTry: boolean;
}

/** The cycles on each frequency. */
export type Slip = readonly [number, number];
export const NO_SLIP: Slip = [0, 0];

/** No step is known better than this: geometry-free and range in metres, the wide lane in cycles. */
const LEAST_SIGMAS = [0.002, 0.12, 0.006];
/** The odds of one particular slip against none, before the phases are seen. */
const ODDS_IF_INTERRUPTED = 0.01;
const ODDS_OTHERWISE = 1e-4;
/** Half cycles happen, and cannot be repaired. They also stand for any other step that is not whole. */
const HALF_CYCLE_ODDS = 0.01;
/** The ionosphere and weak signals give far more large steps than a normal law would: errors follow Student's t. */
const DEGREES_OF_FREEDOM = 5;
/** A slip is repaired, and an arc goes on, only if all else together is less likely by these factors. */
const ODDS_TO_REPAIR = 1000;
const ODDS_TO_CONTINUE = 100;
const LARGEST_MISFIT_SIGMAS = 5;
/** A slip of more metres than this in the ionosphere-free phase cannot hide in the residuals, where a later step finds it. */
const CONSPICUOUS_SLIP = 0.6;
/** Cycles searched on each side of the estimate. */
const WIDE_LANE_REACH = 3;
const FIRST_BAND_REACH = 4;

/** Undefined if the phase cannot be trusted to go on. */
export function judgeSlip(plan: SignalPlan, evidence: SlipEvidence): Slip | undefined {
  const steps = [evidence.geometryFree, evidence.wideLane, evidence.range];
  const sizes = steps.map(({ size }) => size);
  const sigmas = steps.map(({ sigma }, index) => Math.max(sigma, LEAST_SIGMAS[index]));
  if (sigmas[0] === Infinity) return undefined;
  const [first, second] = plan.bands.map(({ frequency }) => SPEED_OF_LIGHT / frequency);
  const [a, b] = [evidence.range.firstFactor, 1 - evidence.range.firstFactor];
  const [firstFree, secondFree] = ionosphereFreeFactors(plan);
  // What each combination gains from a cycle on both frequencies, and from a cycle of wide lane at the same n1.
  const ofBoth = [first - second, 0, a * first + b * second];
  const ofWideLane = [second, 1, -b * second];
  const misfit = (index: number, cycles: number, wide: number): number =>
    (sizes[index] - cycles * ofBoth[index] - wide * ofWideLane[index]) / sigmas[index];
  // Written out, since it runs 200 times for every epoch of sparse data.
  const [scale0, scale1, scale2] = sigmas.map((sigma) => 1 / (sigma * sigma * DEGREES_OF_FREEDOM));
  const [size0, size1, size2] = sizes;
  const [both0, both2, wide2] = [ofBoth[0], ofBoth[2], ofWideLane[2]];
  const likelihood = (cycles: number, wide: number): number => {
    const free = size0 - cycles * both0 - wide * second;
    const lane = size1 - wide;
    const range = size2 - cycles * both2 - wide * wide2;
    const product = (1 + free * free * scale0) * (1 + lane * lane * scale1) * (1 + range * range * scale2);
    // The power is −(DEGREES_OF_FREEDOM + 1) / 2.
    return 1 / (product * product * product);
  };

  const weighted = (left: readonly number[], right: readonly number[]): number =>
    left.reduce((sum, value, index) => sum + (value * right[index]) / sigmas[index] ** 2, 0);
  const bothSizes = weighted(ofBoth, sizes);
  const coupling = weighted(ofBoth, ofWideLane);
  const bothWeight = weighted(ofBoth, ofBoth);
  const cyclesGiven = (wide: number): number => (bothSizes - wide * coupling) / bothWeight;
  const wideWeight = weighted(ofWideLane, ofWideLane) - coupling ** 2 / bothWeight;
  const isDetermined = wideWeight > 1 / WIDE_LANE_REACH ** 2;
  const wideEstimate = isDetermined
    ? Math.round((weighted(ofWideLane, sizes) - cyclesGiven(0) * coupling) / wideWeight)
    : 0;

  const none = likelihood(0, 0);
  let best = { cycles: 0, wide: 0, weight: 0 };
  let all = 0;
  let hidden = 0;
  for (let wide = wideEstimate - WIDE_LANE_REACH; wide <= wideEstimate + WIDE_LANE_REACH; wide += 0.5) {
    const centre = Math.round(cyclesGiven(wide));
    const isWideWhole = Number.isInteger(wide);
    for (let halves = -2 * FIRST_BAND_REACH; halves <= 2 * FIRST_BAND_REACH; halves++) {
      const cycles = centre + halves / 2;
      const slipped = (cycles === 0 ? 0 : 1) | (cycles === wide ? 0 : 2);
      if (slipped === 0) continue;
      const isWhole = isWideWhole && (halves & 1) === 0;
      const odds = (slipped & ~evidence.interrupted) === 0 ? ODDS_IF_INTERRUPTED : ODDS_OTHERWISE;
      const weight = odds * (isWhole ? 1 : HALF_CYCLE_ODDS) * likelihood(cycles, wide);
      all += weight;
      if (Math.abs(firstFree * first * cycles + secondFree * second * (cycles - wide)) < CONSPICUOUS_SLIP) {
        hidden += weight;
      }
      if (isWhole && weight > best.weight) best = { cycles, wide, weight };
    }
  }

  const fits = (index: number, cycles: number, wide: number): boolean =>
    Math.abs(misfit(index, cycles, wide)) < LARGEST_MISFIT_SIGMAS;
  if (none > all) {
    // Where the range would show the smallest slip and shows none, L1 − L2 may do as it likes: that is the ionosphere.
    // A range of the first phase alone vouches only for that, and the second must stay well short of half a cycle.
    const isVouchedFor = sigmas[2] < ofBoth[2] / 3 && (b !== 0 || Math.abs(sizes[0]) < second / 5);
    const isSmooth = fits(2, 0, 0) && (isVouchedFor || (fits(0, 0, 0) && sigmas[0] < first));
    return isSmooth && none > ODDS_TO_CONTINUE * hidden ? NO_SLIP : undefined;
  }
  const { cycles, wide, weight } = best;
  const isSure =
    isDetermined && weight > (evidence.isSecondTry ? 10 : 1) * ODDS_TO_REPAIR * (all - weight + none);
  return isSure && [0, 1, 2].every((index) => fits(index, cycles, wide))
    ? [cycles, cycles - wide]
    : undefined;
}
