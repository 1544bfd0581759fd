import { median } from '@skystack/geodesy';
import type { Design } from './design';
import { rowsByAmbiguity, type Equations } from './equations';
import { epochClock, solveLeastSquares, type Admission, type Fit } from './least-squares';

/** Solves at one limit; a few observations on the very limit could go in and out for ever. */
const MOST_SOLVES_PER_LIMIT = 6;

export interface ScreenedFit extends Fit {
  readonly admission: Admission;
}

/** Solve, reject, repeat. Every round judges all observations anew, so those that a blunder pushed out return. */
export function screen(equations: Equations, design: Design, limits: readonly number[]): ScreenedFit {
  const arcs = rowsByAmbiguity(equations);
  let admission = admitAll(equations);
  let fit = solveLeastSquares(equations, design, admission);
  for (const limit of limits) {
    for (let solves = 0; solves < MOST_SOLVES_PER_LIMIT; solves++) {
      const next = admitWithin(
        limit,
        { phase: recentred(fit.phase, arcs, admission), code: fit.code },
        equations,
        design,
      );
      if (
        Buffer.compare(next.phase, admission.phase) === 0 &&
        Buffer.compare(next.code, admission.code) === 0
      ) {
        break;
      }
      admission = next;
      fit = solveLeastSquares(equations, design, admission);
    }
  }
  return { ...fit, admission };
}

function admitAll({ ambiguity: { length } }: Equations): Admission {
  return { phase: new Uint8Array(length).fill(1), code: new Uint8Array(length).fill(1) };
}

/** The ambiguity of a mostly rejected arc is poor, and would keep it out: judge the arc about its median. */
function recentred(residuals: Float64Array, arcs: readonly number[][], admission: Admission): Float64Array {
  const result = residuals.slice();
  for (const rows of arcs) {
    if (2 * rows.reduce((count, row) => count + admission.phase[row], 0) >= rows.length) continue;
    const centre = median(rows.map((row) => residuals[row]));
    for (const row of rows) result[row] -= centre;
  }
  return result;
}

/** A blunder drags its epoch's clock along, so each epoch loses only its worst observation, and is judged again. */
function admitWithin(
  limit: number,
  residuals: Pick<Fit, 'phase' | 'code'>,
  equations: Equations,
  design: Design,
): Admission {
  const admission = admitAll(equations);
  const kinds = [
    { admitted: admission.phase, values: residuals.phase, share: 1, scale: 1 },
    {
      admitted: admission.code,
      values: residuals.code,
      share: design.codeWeight,
      scale: Math.sqrt(design.codeWeight),
    },
  ];
  for (let epoch = 0; epoch < equations.epochs.length; epoch++) {
    const [start, end] = [equations.epochStarts[epoch], equations.epochStarts[epoch + 1]];
    for (;;) {
      const { clock, weight } = epochClock(residuals, design, admission, start, end);
      let worst: { admitted: Uint8Array; row: number; score: number } | undefined;
      for (const { admitted, values, share, scale } of kinds) {
        for (let row = start; row < end; row++) {
          const size = Math.abs(values[row] - clock) * design.normalisers[row] * scale;
          if (size <= limit || admitted[row] === 0) continue;
          // The clock hides part of an error: the more, the heavier the observation.
          const score = size / Math.sqrt(Math.max(1e-6, 1 - (design.weights[row] * share) / weight));
          if (!worst || score > worst.score) worst = { admitted, row, score };
        }
      }
      if (!worst) break;
      worst.admitted[worst.row] = 0;
    }
  }
  return admission;
}
