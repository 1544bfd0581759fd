import { gradientMapping, SECONDS_PER_DAY } from '@skystack/geodesy';
import type { PppSettings } from '../settings';
import { hasChannels, noiseFactor } from '../signals';
import type { Rows } from './equations';

/** The unknowns of a piecewise linear function of the time of day. */
export interface Nodes {
  readonly first: number;
  readonly count: number;
  readonly interval: number;
}

/** East, north and up are unknowns 0 to 2. Receiver clocks are eliminated, and so are not counted. */
export interface Layout {
  readonly zenith: Nodes;
  readonly northGradient: Nodes;
  readonly eastGradient: Nodes;
  readonly firstCodeBias: number;
  readonly firstAmbiguity: number;
}

export const NO_CODE_BIAS = -1;

/** The partial derivatives and weights, which screening never changes. */
export interface Design {
  readonly layout: Layout;
  /** The position is an unknown of each epoch, eliminated like its clocks. */
  readonly kinematic: boolean;
  /** How many unknowns, beside its ambiguity, code bias and clock, an observation depends on. */
  readonly width: number;
  /** Which ones: `width` rising indices for each epoch. */
  readonly unknowns: Int32Array;
  /** `width` values for each row, shared by phase and code. */
  readonly partials: Float64Array;
  /** Each row's unknown for the receiver's code bias on its satellite's channel. */
  readonly codeBiases: Int32Array;
  /** Of the phase. */
  readonly weights: Float64Array;
  readonly codeWeight: number;
  /** cos z / k: turns a phase residual into a normalised one. */
  readonly normalisers: Float64Array;
}

function layOut(settings: PppSettings, codeBiasCount: number): Layout {
  const nodes = (first: number, interval: number): Nodes => ({
    first,
    interval,
    count: interval > 0 ? Math.ceil(SECONDS_PER_DAY / interval) + 1 : 0,
  });
  const zenith = nodes(3, settings.zenithDelayInterval);
  const northGradient = nodes(zenith.first + zenith.count, settings.gradientInterval);
  const eastGradient = nodes(northGradient.first + northGradient.count, settings.gradientInterval);
  const firstCodeBias = eastGradient.first + eastGradient.count;
  return {
    zenith,
    northGradient,
    eastGradient,
    firstCodeBias,
    firstAmbiguity: firstCodeBias + codeBiasCount,
  };
}

/** The node before a time, and how far the time is towards the next one. */
function locate({ first, count, interval }: Nodes, time: number): { node: number; fraction: number } {
  const index = Math.max(0, Math.min(count - 2, Math.floor(time / interval)));
  return { node: first + index, fraction: time / interval - index };
}

export function buildDesign(rows: Rows, settings: PppSettings, kinematic = false): Design {
  const { epochs, epochStarts, ambiguities, ambiguity, azimuth, elevation, wetMapping } = rows;
  // A receiver delays each GLONASS channel's code by metres of its own. The first is part of the clock.
  const biased = [
    ...new Set(ambiguities.filter(({ plan }) => hasChannels(plan)).map(({ satellite }) => satellite)),
  ].slice(1);
  const layout = layOut(settings, biased.length);
  const functions = [layout.zenith, layout.northGradient, layout.eastGradient].filter(
    ({ count }) => count > 0,
  );
  const width = 3 + 2 * functions.length;
  const unknowns = new Int32Array(epochs.length * width);
  const partials = new Float64Array(ambiguity.length * width);
  const weights = new Float64Array(ambiguity.length);
  const normalisers = new Float64Array(ambiguity.length);
  const codeBiases = new Int32Array(ambiguity.length);
  const noiseFactors = ambiguities.map(({ plan }) => noiseFactor(plan));
  const biasOfArc = ambiguities.map(({ satellite }) =>
    biased.includes(satellite) ? layout.firstCodeBias + biased.indexOf(satellite) : NO_CODE_BIAS,
  );

  const fractions = new Float64Array(functions.length);
  epochs.forEach(({ time }, epoch) => {
    for (let axis = 0; axis < 3; axis++) unknowns[epoch * width + axis] = axis;
    for (let index = 0; index < functions.length; index++) {
      const { node, fraction } = locate(functions[index], time);
      unknowns[epoch * width + 3 + 2 * index] = node;
      unknowns[epoch * width + 4 + 2 * index] = node + 1;
      fractions[index] = fraction;
    }
    for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
      const at = row * width;
      const sinAzimuth = Math.sin(azimuth[row]);
      const cosAzimuth = Math.cos(azimuth[row]);
      const sinElevation = Math.sin(elevation[row]);
      const cosElevation = Math.cos(elevation[row]);
      partials[at] = -cosElevation * sinAzimuth;
      partials[at + 1] = -cosElevation * cosAzimuth;
      partials[at + 2] = -sinElevation;
      const gradient = gradientMapping(elevation[row]);
      for (let index = 0; index < functions.length; index++) {
        const slant = index === 0 ? wetMapping[row] : gradient * (index === 1 ? cosAzimuth : sinAzimuth);
        partials[at + 3 + 2 * index] = slant * (1 - fractions[index]);
        partials[at + 4 + 2 * index] = slant * fractions[index];
      }
      codeBiases[row] = biasOfArc[ambiguity[row]];
      weights[row] = sinElevation ** settings.weightExponent;
      normalisers[row] = sinElevation / noiseFactors[ambiguity[row]];
    }
  });
  return {
    layout,
    kinematic,
    width,
    unknowns,
    partials,
    codeBiases,
    weights,
    codeWeight: settings.codeWeight,
    normalisers,
  };
}
