import { median } from '@skystack/geodesy';
import type { SolveContext } from '../context/context';
import { rowsByAmbiguity, type Equations } from '../model/equations';
import { buildDesign, type Design, type DesignChoices } from '../parameters/design';
import { strengthWeights } from '../parameters/signal-strength';
import { screen, type FloatSolution } from './screening';
import { withPositionSteps } from './steps/find-steps';
import { correctTagFraction, warnOfTagFraction } from './tag-fraction';

const MOST_SPLIT_ROUNDS = 4;
/** Half the ionosphere-free size of the smallest slip, one cycle on both frequencies. */
const LEAST_STEP = 0.053;
/** A step must also be this many times the last screening limit, once normalised. */
const STEP_OVER_LIMIT = 1.5;
const LEVEL_ROWS = 5;
const LENIENT_REJECTED_SHARE = 0.05;
const TAG_ROUNDS = 2;

export function designOf(equations: Equations, { settings }: SolveContext, choices: DesignChoices): Design {
  return {
    ...buildDesign(equations, settings, choices),
    ...(settings.weighting === 'snr' && { weights: strengthWeights(equations) }),
  };
}

/** A fault that screening takes for outliers shows only where they are kept. */
function lenientFit(linearised: Equations, strict: FloatSolution, limits: readonly number[]): FloatSolution {
  const { design } = strict;
  let lenient = strict;
  for (let count = limits.length - 1; count > 0; count--) {
    const { phase } = lenient.fit.admission;
    let admitted = 0;
    for (let row = 0; row < phase.length; row++) admitted += phase[row];
    if (admitted >= (1 - LENIENT_REJECTED_SHARE) * phase.length) break;
    lenient = { equations: linearised, design, fit: screen(linearised, design, limits.slice(0, count)) };
  }
  return lenient;
}

/** The screened solution of a day that is meant to be static, after a search for faults that all satellites share. */
export function examine(linearised: Equations, context: SolveContext): FloatSolution {
  const {
    report,
    settings: { screeningLimits },
  } = context;
  const still = designOf(linearised, context, {});
  const solveWith = (stepEpochs: readonly number[]): FloatSolution => {
    const design =
      stepEpochs.length === 0 ? still : designOf(linearised, context, { stepEpochs, like: still });
    return screenAndSplit(linearised, design, screeningLimits);
  };
  for (let round = 0, tagOffset = 0; ; round++) {
    const strict = solveWith([]);
    const lenient = lenientFit(linearised, strict, screeningLimits);
    const more = round < TAG_ROUNDS ? correctTagFraction(linearised, lenient) : 0;
    tagOffset += more;
    if (more !== 0) continue;
    if (tagOffset !== 0) warnOfTagFraction(tagOffset, report);
    const lacks = {
      oceanLoading: !report.models.has('ocean-loading'),
      // L5's clock bias reaches a decimetre, and a file that gives it may leave centimetres.
      preciseProducts:
        report.models.has('inter-frequency-clock-bias') ||
        report.warnings.some(({ code }) => ['clock-bias-missing', 'predicted-products'].includes(code)),
    };
    return withPositionSteps({ unsplit: linearised, strict, lenient, solveWith, lacks });
  }
}

/** A slip that preprocessing missed shows as a step in the residuals, and starts a new arc. */
export function screenAndSplit(
  linearised: Equations,
  design: Design,
  limits: readonly number[],
): FloatSolution {
  const limit = STEP_OVER_LIMIT * limits[limits.length - 1];
  let equations = linearised;
  for (let round = 0; ; round++) {
    const fit = screen(equations, design, limits);
    const tails = rowsByAmbiguity(equations)
      .map((rows) => rowsAfterStep(rows, fit.phase, design.normalisers, limit))
      .filter((rows) => rows.length > 0);
    if (tails.length === 0 || round === MOST_SPLIT_ROUNDS) return { equations, design, fit };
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
    const sudden = residuals[rows[place]] - residuals[rows[place - 1]];
    const least = Math.max(LEAST_STEP, limit / normalisers[rows[place]]);
    if (Math.abs(sudden) < least) continue;
    const lasting = Math.sign(sudden) * (level(place, place + LEVEL_ROWS) - level(place - LEVEL_ROWS, place));
    const size = Math.min(Math.abs(sudden), lasting);
    if (size > least && size > largest.size) largest = { place, size };
  }
  return rows.slice(largest.place);
}
