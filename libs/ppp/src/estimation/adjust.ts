import { InputError } from '@skystack/formats';
import { median } from '@skystack/geodesy';
import type { PppSettings } from '../settings';
import { buildDesign, type Design } from './design';
import { rowsByAmbiguity, type Equations } from './equations';
import { screen, type ScreenedFit } from './screening';

export interface Adjustment {
  /** With the arcs as they finally are. */
  readonly equations: Equations;
  readonly design: Design;
  readonly fit: ScreenedFit;
  readonly arcsSplit: number;
}

const MOST_SPLIT_ROUNDS = 4;
/** Half the ionosphere-free size of the smallest slip, one cycle on both frequencies. */
const LEAST_STEP = 0.053;
/** A step must also be this many times the last screening limit, once normalised. */
const STEP_OVER_LIMIT = 1.5;
const LEVEL_ROWS = 5;

/** The screened solution. A slip that preprocessing missed shows as a step in the residuals, and starts a new arc. */
export function adjust(linearised: Equations, settings: PppSettings): Adjustment {
  if (linearised.epochs.length === 0) throw new InputError('no usable observation is left above the cut-off');
  const design = buildDesign(linearised, settings);
  const limit = STEP_OVER_LIMIT * settings.screeningLimits[settings.screeningLimits.length - 1];
  let equations = linearised;
  for (let round = 0; ; round++) {
    const fit = screen(equations, design, settings.screeningLimits);
    const tails = rowsByAmbiguity(equations)
      .map((rows) => rowsAfterStep(rows, fit.phase, design.normalisers, limit))
      .filter((rows) => rows.length > 0);
    if (tails.length === 0 || round === MOST_SPLIT_ROUNDS) {
      return {
        equations,
        design,
        fit,
        arcsSplit: equations.ambiguities.length - linearised.ambiguities.length,
      };
    }
    const ambiguities = [...equations.ambiguities];
    const ambiguity = equations.ambiguity.slice();
    for (const rows of tails) {
      const index = ambiguities.push(ambiguities[ambiguity[rows[0]]]) - 1;
      for (const row of rows) ambiguity[row] = index;
    }
    equations = { ...equations, ambiguities, ambiguity };
  }
}

/** The rows from an arc's largest sudden and lasting step on; none if it has no such step. */
function rowsAfterStep(
  rows: readonly number[],
  residuals: Float64Array,
  normalisers: Float64Array,
  limit: number,
): number[] {
  const level = (from: number, to: number): number =>
    median(rows.slice(Math.max(0, from), to).map((row) => residuals[row]));
  let largest = { place: rows.length, size: 0 };
  for (let place = 3; place <= rows.length - 3; place++) {
    const least = Math.max(LEAST_STEP, limit / normalisers[rows[place]]);
    const sudden = residuals[rows[place]] - residuals[rows[place - 1]];
    if (Math.abs(sudden) < least) continue;
    const lasting = Math.sign(sudden) * (level(place, place + LEVEL_ROWS) - level(place - LEVEL_ROWS, place));
    const size = Math.min(Math.abs(sudden), lasting);
    if (size > least && size > largest.size) largest = { place, size };
  }
  return rows.slice(largest.place);
}
