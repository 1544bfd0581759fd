import { CORNERS, Lattice } from '@skystack/geodesy';
import { cornersOf, type Corners } from '../corners';
import { amplitudeAt, SCALES } from './scales';

const LATTICES = SCALES.map((scale) => new Lattice(scale));

/** Where each scale's coefficients start in the vector of all, and then that vector's length. */
export const SCALE_STARTS = LATTICES.reduce(
  (starts, { size }) => [...starts, starts[starts.length - 1] + size],
  [0],
);
export const COEFFICIENT_COUNT = SCALE_STARTS[SCALES.length];

function squaresOf(shares: Float32Array): Float32Array {
  const squares = new Float32Array(shares.length);
  for (let at = 0; at < shares.length; at++) squares[at] = shares[at] * shares[at];
  return squares;
}

/** The sparse matrix from coefficients to the field in a list of directions. */
export class Basis {
  readonly count: number;
  private readonly parts: Corners[];

  constructor(azimuthsDegrees: Float64Array, zenithsDegrees: Float64Array) {
    this.count = azimuthsDegrees.length;
    const amplitudes = new Float64Array(this.count);
    for (let index = 0; index < this.count; index++) amplitudes[index] = amplitudeAt(zenithsDegrees[index]);
    this.parts = LATTICES.map((lattice) =>
      cornersOf(lattice, { azimuthsDegrees, zenithsDegrees }, amplitudes),
    );
  }

  /** The field of all scales, or of one. */
  field(coefficients: Float64Array, onlyScale?: number): Float64Array {
    const field = new Float64Array(this.count);
    for (let scale = onlyScale ?? 0; scale <= (onlyScale ?? SCALES.length - 1); scale++) {
      const { nodes, shares } = this.parts[scale];
      const own = coefficients.subarray(SCALE_STARTS[scale]);
      for (let index = 0, at = 0; index < field.length; index++, at += CORNERS) {
        field[index] +=
          shares[at] * own[nodes[at]] +
          shares[at + 1] * own[nodes[at + 1]] +
          shares[at + 2] * own[nodes[at + 2]] +
          shares[at + 3] * own[nodes[at + 3]];
      }
    }
    return field;
  }

  /** The transpose of `field`. */
  gather(values: Float64Array): Float64Array {
    const sums = new Float64Array(COEFFICIENT_COUNT);
    for (let scale = 0; scale < SCALES.length; scale++) {
      const { nodes, shares } = this.parts[scale];
      const own = sums.subarray(SCALE_STARTS[scale]);
      for (let index = 0, at = 0; index < values.length; index++, at += CORNERS) {
        const value = values[index];
        own[nodes[at]] += shares[at] * value;
        own[nodes[at + 1]] += shares[at + 1] * value;
        own[nodes[at + 2]] += shares[at + 2] * value;
        own[nodes[at + 3]] += shares[at + 3] * value;
      }
    }
    return sums;
  }

  /** The same matrix with every entry squared, which carries variances and the diagonal of the normal matrix. */
  squared(): Basis {
    const parts = this.parts.map(({ nodes, shares }) => ({ nodes, shares: squaresOf(shares) }));
    return Object.assign(new Basis(new Float64Array(), new Float64Array()), { count: this.count, parts });
  }
}
