import type { Validation } from '@skystack/formats';
import { unabsorbed, type SkyDay } from './sky-days';

/** A gain counts from this many of its sigmas, and from this size. */
const SIGNIFICANT_SIGMAS = 2.5;
const LEAST_GAIN = 0.003;

export const MOST_FOLDS = 5;

/** Days take turns, so that each fold spans the window. Residuals of a pass are correlated: only whole days are left out. */
export function foldOf(dayIndex: number, folds: number): number {
  return dayIndex % folds;
}

/**
 * The fall in the RMS of sin(elevation)·residual that solving each day again would bring.
 * @param predictions for each day, the map made without it, at its points
 */
export function validate(
  days: readonly SkyDay[],
  predictions: readonly Float64Array[],
  folds: number,
): Validation {
  let before = 0;
  // A satellite's day is the unit that is taken as independent.
  const savings: number[] = [];
  days.forEach((day, index) => {
    const { residuals } = day;
    const explained = unabsorbed(day, predictions[index]);
    const bySatellite: number[] = [];
    for (let point = 0; point < residuals.length; point++) {
      const weight = day.weights[point];
      before += weight * residuals[point] ** 2;
      const saving = weight * explained[point] * (2 * residuals[point] - explained[point]);
      bySatellite[day.satellites[point]] = (bySatellite[day.satellites[point]] || 0) + saving;
    }
    before += day.hiddenSquares;
    savings.push(...Object.values(bySatellite));
  });
  if (!(before > 0)) return { gain: 0, gainSigma: 0, folds };
  const saved = savings.reduce((sum, saving) => sum + saving, 0);
  const scatter = savings.reduce((sum, saving) => sum + (saving - saved / savings.length) ** 2, 0);
  const gainOf = (squares: number): number => 1 - Math.sqrt(Math.max(0, 1 - squares / before));
  // Day A predicting day B and B predicting A rest on the same products, which doubles the variance.
  return { gain: gainOf(saved), gainSigma: gainOf(saved) - gainOf(saved - Math.sqrt(2 * scatter)), folds };
}

export function isSignificant(validation: Validation | undefined): boolean {
  return (
    validation !== undefined &&
    validation.gain > Math.max(LEAST_GAIN, SIGNIFICANT_SIGMAS * validation.gainSigma)
  );
}

/** What a method makes of a layer's days. */
export interface Estimate {
  readonly values: Float64Array;
  readonly uncertainties: Float64Array;
  readonly validation?: Validation;
}
