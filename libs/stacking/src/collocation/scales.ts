import { DEGREE } from '@skystack/geodesy';

/** One scale of the field: independent values on a lattice of rings, interpolated linearly. */
export interface Scale {
  readonly zenithStepDegrees: number;
  /** The arc between a ring's nodes; Infinity for a field that depends on elevation alone. */
  readonly arcStepDegrees: number;
  /** Its variance before the data has spoken, against that of the noise. */
  readonly firstVariance: number;
}

/**
 * Near reflectors and the antenna make broad patches, and far ones fine grain. The ground makes rings,
 * a few degrees apart for an antenna a metre or two above it, that change slowly with azimuth.
 */
export const SCALES: readonly Scale[] = [
  { zenithStepDegrees: 1, arcStepDegrees: 2, firstVariance: 0.1 },
  { zenithStepDegrees: 3, arcStepDegrees: 3.5, firstVariance: 0.1 },
  { zenithStepDegrees: 8, arcStepDegrees: 8, firstVariance: 0.1 },
  { zenithStepDegrees: 0.5, arcStepDegrees: 15, firstVariance: 0.05 },
  { zenithStepDegrees: 1.5, arcStepDegrees: 12, firstVariance: 0.05 },
  { zenithStepDegrees: 2, arcStepDegrees: Infinity, firstVariance: 0.05 },
];

/** Multipath grows towards the horizon, a little more slowly than the noise does, and levels off below about 6°. */
export function amplitudeAt(zenithDegrees: number): number {
  return (1.1 / (0.1 + Math.cos(zenithDegrees * DEGREE))) ** 0.75;
}

/** Each direction takes its value from two nodes on each of two rings. */
export const CORNERS = 4;

export class Lattice {
  readonly size: number;
  private readonly ringStarts = [0];

  constructor(readonly scale: Scale) {
    for (let ring = 0; ring <= Math.ceil(90 / scale.zenithStepDegrees); ring++) {
      const circumference = 360 * Math.sin(Math.min(90, ring * scale.zenithStepDegrees) * DEGREE);
      this.ringStarts.push(
        this.ringStarts[ring] + Math.max(1, Math.round(circumference / scale.arcStepDegrees)),
      );
    }
    this.size = this.ringStarts[this.ringStarts.length - 1];
  }

  /** Writes a direction's four nodes, and their shares times `amplitude`, from index `at` on. */
  locate(
    azimuthDegrees: number,
    zenithDegrees: number,
    amplitude: number,
    target: { nodes: Int32Array; shares: Float32Array },
    at: number,
  ): void {
    const position = Math.max(0, zenithDegrees) / this.scale.zenithStepDegrees;
    const inner = Math.min(this.ringStarts.length - 3, Math.floor(position));
    const turns = azimuthDegrees / 360 - Math.floor(azimuthDegrees / 360);
    for (let side = 0; side < 2; side++) {
      const start = this.ringStarts[inner + side];
      const count = this.ringStarts[inner + side + 1] - start;
      const share = amplitude * (side === 0 ? 1 - (position - inner) : position - inner);
      const left = Math.floor(turns * count);
      const across = count === 1 ? 0 : turns * count - left;
      target.nodes[at + 2 * side] = start + (left % count);
      target.nodes[at + 2 * side + 1] = start + ((left + 1) % count);
      target.shares[at + 2 * side] = share * (1 - across);
      target.shares[at + 2 * side + 1] = share * across;
    }
  }
}
