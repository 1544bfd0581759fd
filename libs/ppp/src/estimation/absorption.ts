import { DEGREE, globalMappingFunction } from '@skystack/geodesy';
import { DEFAULT_PPP_SETTINGS } from '../settings';
import { SIGNAL_PLANS } from '../signals';
import type { Cholesky } from './cholesky';
import { buildDesign, type Design } from './design';
import type { Rows } from './equations';
import { NormalEquations } from './normal-equations';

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
  private readonly factor: Cholesky;

  constructor(private readonly geometry: DayGeometry) {
    const { epochTimes, epochStarts, arcs, arcCount, azimuths, elevations, weights } = geometry;
    const zeros = new Float64Array(arcs.length);
    const clockEnds = new Int32Array(arcs.length);
    epochStarts.forEach((end, epoch) => clockEnds.fill(end, epochStarts[Math.max(0, epoch - 1)], end));
    const equations: Rows = {
      epochs: epochTimes.map((time) => ({ time })),
      epochStarts,
      clockEnds,
      ambiguities: Array.from({ length: arcCount }, () => ({ satellite: '', plan: SIGNAL_PLANS[0] })),
      ambiguity: arcs,
      azimuth: azimuths,
      elevation: elevations,
      wetMapping: elevations.map((elevation) => MAPPING.wet(Math.sin(elevation))),
      phase: zeros,
      code: zeros,
    };
    // With the default settings a row has nine partials: position, and two nodes each of delay and gradients.
    this.design = { ...buildDesign(equations, DEFAULT_PPP_SETTINGS), weights };
    this.factor = new NormalEquations(equations, this.design, {
      phase: new Uint8Array(arcs.length).fill(1),
      code: new Uint8Array(arcs.length),
    }).solve().factor;
  }

  /** Turns errors into the residuals that they would leave, in place. */
  toResiduals(values: Float64Array): void {
    const right = new Float64Array(this.design.layout.firstAmbiguity + this.geometry.arcCount);
    const epochCount = this.geometry.epochTimes.length;
    for (let epoch = 0; epoch < epochCount; epoch++) {
      this.removeClock(epoch, values);
      this.addToRight(epoch, values, right);
    }
    const estimates = this.factor.solve(right);
    for (let epoch = 0; epoch < epochCount; epoch++) {
      this.removeFit(epoch, values, estimates);
      this.removeClock(epoch, values);
    }
  }

  private addToRight(epoch: number, values: Float64Array, right: Float64Array): void {
    const { epochStarts, arcs, weights } = this.geometry;
    const { width, unknowns, partials, layout } = this.design;
    const start = epochStarts[epoch];
    const end = epochStarts[epoch + 1];
    for (let row = start; row < end; row++) {
      right[layout.firstAmbiguity + arcs[row]] += weights[row] * values[row];
    }
    // Three unknowns at a time: an epoch has too few rows for a loop over one to pay its way.
    for (let i = 0; i < width; i += 3) {
      let first = 0;
      let second = 0;
      let third = 0;
      for (let row = start, at = start * width + i; row < end; row++, at += width) {
        const weighted = weights[row] * values[row];
        first += partials[at] * weighted;
        second += partials[at + 1] * weighted;
        third += partials[at + 2] * weighted;
      }
      right[unknowns[epoch * width + i]] += first;
      right[unknowns[epoch * width + i + 1]] += second;
      right[unknowns[epoch * width + i + 2]] += third;
    }
  }

  private removeFit(epoch: number, values: Float64Array, estimates: Float64Array): void {
    const { epochStarts, arcs } = this.geometry;
    const { width, unknowns, partials, layout } = this.design;
    const start = epochStarts[epoch];
    const end = epochStarts[epoch + 1];
    for (let row = start; row < end; row++) values[row] -= estimates[layout.firstAmbiguity + arcs[row]];
    for (let i = 0; i < width; i += 3) {
      const first = estimates[unknowns[epoch * width + i]];
      const second = estimates[unknowns[epoch * width + i + 1]];
      const third = estimates[unknowns[epoch * width + i + 2]];
      for (let row = start, at = start * width + i; row < end; row++, at += width) {
        values[row] -= partials[at] * first + partials[at + 1] * second + partials[at + 2] * third;
      }
    }
  }

  private removeClock(epoch: number, values: Float64Array): void {
    const { epochStarts, weights } = this.geometry;
    const start = epochStarts[epoch];
    const end = epochStarts[epoch + 1];
    let sum = 0;
    let weight = 0;
    for (let row = start; row < end; row++) {
      sum += weights[row] * values[row];
      weight += weights[row];
    }
    const clock = sum / weight;
    for (let row = start; row < end; row++) values[row] -= clock;
  }
}
