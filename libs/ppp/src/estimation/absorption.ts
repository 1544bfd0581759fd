import { DEGREE, globalMappingFunction } from '@skystack/geodesy';
import { DEFAULT_PPP_SETTINGS } from '../settings';
import { SIGNAL_PLANS } from '../signals';
import { buildDesign, type Design } from './design';
import type { Equations } from './equations';
import { factorise } from './least-squares';

/** Where and when a day's phases were observed, epoch after epoch. Angles are radians. */
export interface DayGeometry {
  /** Seconds of the day. */
  readonly epochTimes: readonly number[];
  /** The first row of each epoch, and then the number of rows. */
  readonly epochStarts: Int32Array;
  /** Each row's arc, counted from 0. */
  readonly arcs: Int32Array;
  readonly arcCount: number;
  readonly azimuths: Float64Array;
  readonly elevations: Float64Array;
  readonly weights: Float64Array;
}

/** The wet mapping function differs too little between sites and seasons to matter here. */
const MAPPING = globalMappingFunction({ latitude: 45 * DEGREE, longitude: 0, height: 0 }, 60_400);

/**
 * What a PPP solution would make of an error in the phase: position, clocks, troposphere and ambiguities
 * absorb a part, and the rest stays in the residuals. It needs only the geometry, not the observations.
 */
export class Absorption {
  private readonly design: Design;
  private readonly solve: (right: Float64Array) => Float64Array;

  constructor(private readonly geometry: DayGeometry) {
    const { epochTimes, epochStarts, arcs, arcCount, azimuths, elevations, weights } = geometry;
    const zeros = new Float64Array(arcs.length);
    const equations: Equations = {
      epochs: epochTimes.map((time) => ({ time, codeClock: 0, phaseShiftMilliseconds: 0 })),
      epochStarts,
      ambiguities: Array.from({ length: arcCount }, () => ({ satellite: '', plan: SIGNAL_PLANS[0] })),
      ambiguity: arcs,
      azimuth: azimuths,
      elevation: elevations,
      wetMapping: elevations.map((elevation) => MAPPING.wet(Math.sin(elevation))),
      phase: zeros,
      code: zeros,
      rangeRate: zeros,
    };
    this.design = { ...buildDesign(equations, DEFAULT_PPP_SETTINGS), weights };
    this.solve = factorise(equations, this.design, {
      phase: new Uint8Array(arcs.length).fill(1),
      code: new Uint8Array(arcs.length),
    }).solve;
  }

  /** Turns errors into the residuals that they would leave, in place. */
  toResiduals(values: Float64Array): void {
    const { epochStarts, arcs, arcCount, weights } = this.geometry;
    const {
      width,
      unknowns,
      partials,
      layout: { firstAmbiguity },
    } = this.design;
    const right = new Float64Array(firstAmbiguity + arcCount);
    this.removeClocks(values);
    for (let epoch = 0; epoch + 1 < epochStarts.length; epoch++) {
      const start = epochStarts[epoch];
      const end = epochStarts[epoch + 1];
      for (let row = start; row < end; row++) right[firstAmbiguity + arcs[row]] += weights[row] * values[row];
      for (let i = 0; i < width; i++) {
        let sum = 0;
        for (let row = start; row < end; row++) sum += partials[row * width + i] * weights[row] * values[row];
        right[unknowns[epoch * width + i]] += sum;
      }
    }
    const estimates = this.solve(right);
    const local = new Float64Array(width);
    for (let epoch = 0; epoch + 1 < epochStarts.length; epoch++) {
      for (let i = 0; i < width; i++) local[i] = estimates[unknowns[epoch * width + i]];
      for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
        let fitted = estimates[firstAmbiguity + arcs[row]];
        for (let i = 0; i < width; i++) fitted += partials[row * width + i] * local[i];
        values[row] -= fitted;
      }
    }
    this.removeClocks(values);
  }

  private removeClocks(values: Float64Array): void {
    const { epochStarts, weights } = this.geometry;
    for (let epoch = 0; epoch + 1 < epochStarts.length; epoch++) {
      let sum = 0;
      let weight = 0;
      for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
        sum += weights[row] * values[row];
        weight += weights[row];
      }
      const clock = sum / weight;
      for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) values[row] -= clock;
    }
  }
}
