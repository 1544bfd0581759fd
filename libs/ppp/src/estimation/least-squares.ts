import { InputError } from '@skystack/formats';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Design, Nodes } from './design';
import type { Equations } from './equations';

/** 1 for each observation that takes part. */
export interface Admission {
  readonly phase: Uint8Array;
  readonly code: Uint8Array;
}

export interface Fit {
  readonly estimates: Float64Array;
  /** The diagonal of the inverse normal matrix for the first unknowns. */
  readonly cofactors: (count: number) => number[];
  /** Post-fit residuals of all rows, admitted or not. */
  readonly phase: Float64Array;
  readonly code: Float64Array;
}

/** The ionosphere-free phase at the zenith, which has weight 1. It only scales the constraints below. */
const UNIT_SIGMA = 0.003;
/** Random walks in m/√h, several times the real ones: they carry the functions over gaps and bind nothing else. */
const ZENITH_WALK = 0.05;
const GRADIENT_WALK = 0.005;
/** Keeps an unknown defined when screening has taken all its observations. */
const LOOSE_SIGMA = 100;

/** The upper triangle of the normal matrix, row after row, and the right-hand side. */
class NormalEquations {
  readonly matrix: Float64Array;
  readonly right: Float64Array;

  constructor(readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.right = new Float64Array(size);
  }

  add(first: number, second: number, value: number): void {
    this.matrix[first < second ? first * this.size + second : second * this.size + first] += value;
  }

  tieNeighbours({ first, count, interval }: Nodes, walk: number): void {
    const weight = UNIT_SIGMA ** 2 / ((walk ** 2 * interval) / 3600);
    for (let node = first; node < first + count - 1; node++) {
      this.add(node, node, weight);
      this.add(node + 1, node + 1, weight);
      this.add(node, node + 1, -weight);
    }
  }

  toSymmetric(): Matrix {
    const { size, matrix } = this;
    const full = new Matrix(size, size);
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) full.set(i, j, matrix[i * size + j]).set(j, i, matrix[i * size + j]);
    }
    return full;
  }
}

/**
 * Each epoch adds AᵀWA − ssᵀ/Σw, with s = AᵀW1: the second term eliminates its receiver clock.
 * The same goes for the right-hand side.
 */
function accumulate(equations: Equations, design: Design, admission: Admission): NormalEquations {
  const { epochStarts, ambiguity, phase, code } = equations;
  const { layout, width, unknowns, partials, weights, codeWeight } = design;
  const normals = new NormalEquations(layout.firstAmbiguity + equations.ambiguities.length);
  const { matrix, right, size } = normals;
  const involved = new Int32Array(size);
  const sums = new Float64Array(size);

  for (let epoch = 0; epoch < equations.epochs.length; epoch++) {
    involved.set(unknowns.subarray(epoch * width, (epoch + 1) * width));
    sums.fill(0, 0, width);
    let count = width;
    let totalWeight = 0;
    let totalMisfit = 0;
    for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
      const phaseWeight = weights[row] * admission.phase[row];
      const rangeWeight = weights[row] * codeWeight * admission.code[row];
      const weight = phaseWeight + rangeWeight;
      const misfit = phaseWeight * phase[row] + rangeWeight * code[row];
      const arc = layout.firstAmbiguity + ambiguity[row];
      for (let i = 0; i < width; i++) {
        const partial = partials[row * width + i];
        const at = involved[i] * size;
        for (let j = i; j < width; j++) {
          matrix[at + involved[j]] += weight * partial * partials[row * width + j];
        }
        matrix[at + arc] += phaseWeight * partial;
        right[involved[i]] += partial * misfit;
        sums[i] += weight * partial;
      }
      matrix[arc * size + arc] += phaseWeight;
      right[arc] += phaseWeight * phase[row];
      involved[count] = arc;
      sums[count++] = phaseWeight;
      totalWeight += weight;
      totalMisfit += misfit;
    }
    if (totalWeight === 0) continue;
    for (let i = 0; i < count; i++) {
      const share = sums[i] / totalWeight;
      right[involved[i]] -= share * totalMisfit;
      for (let j = i; j < count; j++) normals.add(involved[i], involved[j], -share * sums[j]);
    }
  }
  return normals;
}

function residualsOf(
  equations: Equations,
  design: Design,
  admission: Admission,
  estimates: Float64Array,
): Pick<Fit, 'phase' | 'code'> {
  const { epochStarts, ambiguity } = equations;
  const { layout, width, unknowns, partials } = design;
  const residuals = { phase: new Float64Array(ambiguity.length), code: new Float64Array(ambiguity.length) };
  for (let epoch = 0; epoch < equations.epochs.length; epoch++) {
    const [start, end] = [epochStarts[epoch], epochStarts[epoch + 1]];
    for (let row = start; row < end; row++) {
      let fitted = 0;
      for (let i = 0; i < width; i++) {
        fitted += partials[row * width + i] * estimates[unknowns[epoch * width + i]];
      }
      residuals.phase[row] =
        equations.phase[row] - fitted - estimates[layout.firstAmbiguity + ambiguity[row]];
      residuals.code[row] = equations.code[row] - fitted;
    }
    const { clock } = epochClock(residuals, design, admission, start, end);
    for (let row = start; row < end; row++) {
      residuals.phase[row] -= clock;
      residuals.code[row] -= clock;
    }
  }
  return residuals;
}

/** The weighted mean of the admitted residuals of rows [start, end), and their total weight. */
export function epochClock(
  residuals: Pick<Fit, 'phase' | 'code'>,
  { weights, codeWeight }: Design,
  admission: Admission,
  start: number,
  end: number,
): { clock: number; weight: number } {
  let sum = 0;
  let weight = 0;
  for (let row = start; row < end; row++) {
    const rangeShare = codeWeight * admission.code[row];
    sum += weights[row] * (admission.phase[row] * residuals.phase[row] + rangeShare * residuals.code[row]);
    weight += weights[row] * (admission.phase[row] + rangeShare);
  }
  return { clock: weight > 0 ? sum / weight : 0, weight };
}

export interface Factorisation {
  readonly right: Float64Array;
  readonly solve: (right: Float64Array) => Float64Array;
  readonly cofactors: Fit['cofactors'];
}

/** Solves L·Lᵀ·x = right. A map needs hundreds of these, too many to wrap each in a matrix. */
function substitute(lower: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const solution = right.slice();
  for (let i = 0; i < size; i++) {
    let sum = solution[i];
    for (let j = 0; j < i; j++) sum -= lower[i * size + j] * solution[j];
    solution[i] = sum / lower[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const value = (solution[i] /= lower[i * size + i]);
    for (let j = 0; j < i; j++) solution[j] -= lower[i * size + j] * value;
  }
  return solution;
}

export function factorise(equations: Equations, design: Design, admission: Admission): Factorisation {
  const normals = accumulate(equations, design, admission);
  normals.tieNeighbours(design.layout.zenith, ZENITH_WALK);
  normals.tieNeighbours(design.layout.northGradient, GRADIENT_WALK);
  normals.tieNeighbours(design.layout.eastGradient, GRADIENT_WALK);
  for (let unknown = 0; unknown < normals.size; unknown++) {
    normals.add(unknown, unknown, (UNIT_SIGMA / LOOSE_SIGMA) ** 2);
  }

  const factor = new CholeskyDecomposition(normals.toSymmetric());
  if (!factor.isPositiveDefinite()) {
    throw new InputError('too few consistent observations to determine a position');
  }
  const lower = new Float64Array(factor.lowerTriangularMatrix.to1DArray());
  return {
    right: normals.right,
    solve: (right) => substitute(lower, right),
    cofactors: (count) => factor.solve(Matrix.eye(normals.size, count)).diagonal(),
  };
}

export function solveLeastSquares(equations: Equations, design: Design, admission: Admission): Fit {
  const { right, solve, cofactors } = factorise(equations, design, admission);
  const estimates = solve(right);
  return { estimates, cofactors, ...residualsOf(equations, design, admission, estimates) };
}
