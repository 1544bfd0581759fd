import type { Report } from '../context/report';
import type { Equations } from '../model/equations';
import { earlyOrLate } from '../observations/time-tags';
import { TrialUnknowns, type Fitted } from './trial-unknowns';
import { correlatedVariance } from './variance';

/** Seconds. Sound days give estimates of up to a quarter of this. */
const LEAST_OFFSET = 1e-4;
const LEAST_SIGMAS = 10;

/**
 * Tags that are off by milliseconds or less hide in the code's noise, but leave range rate × offset in the phase.
 * This takes it out of the misfits, in place. @returns the offset in seconds, or 0
 */
export function correctTagFraction(equations: Equations, fitted: Fitted): number {
  const { epochs, rangeRate, phase, code } = equations;
  const trial = new TrialUnknowns(fitted, 1);
  for (let epoch = 0; epoch < epochs.length; epoch++) trial.addEpoch(epoch, rangeRate, 1);
  const { estimates: [seconds] = [0], gain = 0 } = trial.solve() ?? {};
  if (Math.abs(seconds) < LEAST_OFFSET || gain < LEAST_SIGMAS ** 2 * correlatedVariance(fitted)) return 0;
  for (let row = 0; row < phase.length; row++) {
    phase[row] -= rangeRate[row] * seconds;
    code[row] -= rangeRate[row] * seconds;
  }
  return seconds;
}

export function warnOfTagFraction(seconds: number, report: Report): void {
  report.warn(
    'time-tags-wrong',
    `the phase shows that the time tags are ${earlyOrLate(seconds, 6)}, as when a converter takes the receiver's clock offset out of the observations but not out of the tags; they are corrected here, which leaves the position uncertain by a centimetre in longitude, and the file should be mended`,
  );
}
