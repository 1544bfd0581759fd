import type { Biases } from '@skystack/formats';
import { DEGREE, median, SPEED_OF_LIGHT } from '@skystack/geodesy';
import type { SolveContext } from '../context';
import type { Design } from '../estimation/design';
import { rowsByAmbiguity, type Equations } from '../estimation/equations';
import type { Tie } from '../estimation/normal-equations';
import type { ScreenedFit } from '../estimation/screening';
import { unitSigma } from '../estimation/variance';
import { hasChannels, narrowLaneWavelength, type SignalPlan } from '../signals';
import { integerBiasesOf } from './integer-biases';
import { LARGEST_FRACTION, roundNarrowLanes } from './narrow-lane';
import { commonFraction, meanWideLane, sureInteger } from './wide-lane';

export interface FloatSolution {
  readonly equations: Equations;
  readonly design: Design;
  readonly fit: ScreenedFit;
}

/** The whole cycles of an ambiguity on each frequency, but for two numbers that all of its `group` share. */
export interface Integers {
  readonly group: number;
  readonly cycles: readonly [number, number];
}

export interface Fixing {
  readonly ties: readonly Tie[];
  /** By ambiguity. */
  readonly integers: ReadonlyMap<number, Integers>;
  /** By system: why it stays float. */
  readonly reasons: ReadonlyMap<string, string>;
}

interface Candidate {
  readonly ambiguity: number;
  readonly weight: number;
  readonly wideLane: number;
  /** The first frequency's float ambiguity, in cycles. */
  readonly narrowLane: number;
}

/** Phase residuals are correlated over about this many seconds, which formal errors ignore. */
const CORRELATION_TIME = 600;
/** Lower down, 5 mm of unmodelled zenith delay is a quarter of a cycle, and lasts the whole arc. */
const LOWEST_CULMINATION = 10 * DEGREE;
/** A system is fixed only if this share of the arcs tried is, where chance alone would give half. */
const LEAST_FIXED_SHARE = 0.8;
/** Nor if biases drawn by lot would do as well with a higher probability than this. */
const LARGEST_CHANCE = 0.001;

/** The probability of at least so many successes in so many trials. */
function binomialTail(successes: number, trials: number, probability: number): number {
  let [term, sum] = [probability ** trials, 0];
  for (let count = trials; count >= successes; count--) {
    sum += term;
    term *= (count / (trials - count + 1)) * ((1 - probability) / probability);
  }
  return sum;
}

/** The arcs of one system whose wide lane is sure, the heaviest first. A string says why there are none. */
function candidatesOf(
  plan: SignalPlan,
  { equations, design, fit }: FloatSolution,
  biases: Biases,
  context: SolveContext,
): Candidate[] | string {
  const arcs = rowsByAmbiguity(equations).flatMap((all, ambiguity) => {
    const { pass, level } = equations.ambiguities[ambiguity];
    const rows = all.filter((row) => fit.admission.phase[row] === 1);
    const isSound =
      2 * rows.length > all.length && rows.some((row) => equations.elevation[row] > LOWEST_CULMINATION);
    const bias =
      pass.plan.system === plan.system && isSound && integerBiasesOf(pass, biases, context.products);
    if (!bias) return [];
    const { value, sigma } = meanWideLane(pass, rows, equations);
    const metres = level + fit.estimates[design.layout.firstAmbiguity + ambiguity] - bias.phase;
    const weight = rows.reduce((sum, row) => sum + design.weights[row], 0);
    return [{ ambiguity, metres, weight, value: value - bias.wideLaneCycles, sigma }];
  });
  if (arcs.length === 0) return `${biases.fileName} has no phase and code biases for the signals tracked`;
  const receiverBias = commonFraction(arcs);
  const [f1, f2] = plan.bands.map(({ frequency }) => frequency);
  return arcs
    .map(({ ambiguity, metres, weight, value, sigma }) => {
      const wideLane = sureInteger({ value: value - receiverBias, sigma });
      // The ionosphere-free ambiguity is c/(f1 + f2)·N1 + c·f2/(f1² − f2²)·(N1 − N2).
      const narrowLane = (metres * (f1 + f2)) / SPEED_OF_LIGHT - (f2 / (f1 - f2)) * wideLane;
      return { ambiguity, weight, wideLane, narrowLane };
    })
    .filter(({ wideLane }) => !Number.isNaN(wideLane))
    .sort((a, b) => b.weight - a.weight);
}

function fixSystem(
  plan: SignalPlan,
  candidates: readonly Candidate[],
  { equations, design, fit }: FloatSolution,
  variance: number,
): Omit<Fixing, 'reasons'> | string {
  const wavelength = narrowLaneWavelength(plan);
  const cofactors = fit.factor.inverse(
    candidates.map(({ ambiguity }) => design.layout.firstAmbiguity + ambiguity),
  );
  const { fixed, refused } = roundNarrowLanes({
    values: Float64Array.from(candidates, ({ narrowLane }) => narrowLane),
    covariance: cofactors.map((cofactor) => (cofactor * variance) / wavelength ** 2),
  });

  // A datum is no success. A satellite's arcs share its bias, so they count as one trial.
  const tied = fixed.filter(({ index, datum }) => index !== datum);
  const tried = [...tied.map(({ index }) => index), ...refused];
  const satellites = new Set(
    tried.map((index) => equations.ambiguities[candidates[index].ambiguity].satellite),
  ).size;
  const share = tied.length / tried.length;
  if (share < LEAST_FIXED_SHARE) {
    return `only ${tied.length} of ${tried.length} narrow lanes lie near a whole number; do the biases belong to these clocks and antennas?`;
  }
  if (!(binomialTail(Math.round(share * satellites), satellites, 2 * LARGEST_FRACTION) <= LARGEST_CHANCE)) {
    return `only ${satellites} satellites have a sure wide lane and a precise narrow lane, too few to rule out chance`;
  }

  const estimateOf = (index: number): number =>
    fit.estimates[design.layout.firstAmbiguity + candidates[index].ambiguity];
  const ties = tied.map(({ index, datum, cycles }) => ({
    first: candidates[index].ambiguity,
    second: candidates[datum].ambiguity,
    difference:
      estimateOf(index) -
      estimateOf(datum) +
      wavelength * (cycles - (candidates[index].narrowLane - candidates[datum].narrowLane)),
  }));
  const integers = fixed.map(({ index, datum, cycles }): [number, Integers] => {
    const first = Math.round(candidates[datum].narrowLane) + cycles;
    return [
      candidates[index].ambiguity,
      { group: candidates[datum].ambiguity, cycles: [first, first - candidates[index].wideLane] },
    ];
  });
  return { ties, integers: new Map(integers) };
}

/** Wide lane by the Melbourne-Wübbena combination, then narrow lane between satellites, each system on its own. */
export function fixAmbiguities(float: FloatSolution, context: SolveContext): Fixing {
  const { equations, design, fit } = float;
  const { phaseBiases } = context.products;
  const fixing = {
    ties: new Array<Tie>(),
    integers: new Map<number, Integers>(),
    reasons: new Map<string, string>(),
  };
  const attempt = (plan: SignalPlan): ReturnType<typeof fixSystem> => {
    if (context.settings.ambiguities === 'float') return 'float ambiguities are asked for';
    if (hasChannels(plan)) return 'its satellites have no frequency in common';
    if (!phaseBiases) return "no Bias-SINEX file of the orbits' series has phase biases";
    const candidates = candidatesOf(plan, float, phaseBiases, context);
    if (typeof candidates === 'string') return candidates;
    const times = equations.epochs.map(({ time }) => time);
    const interval = median(times.slice(1).map((time, epoch) => time - times[epoch]));
    const variance = unitSigma(equations, design, fit, 0) ** 2 * Math.max(1, CORRELATION_TIME / interval);
    return fixSystem(plan, candidates, float, variance);
  };
  for (const plan of context.plans) {
    const outcome = attempt(plan);
    if (typeof outcome === 'string') fixing.reasons.set(plan.system, outcome);
    else {
      fixing.ties.push(...outcome.ties);
      for (const [ambiguity, integers] of outcome.integers) fixing.integers.set(ambiguity, integers);
    }
  }
  return fixing;
}
