import { gradientMapping, SECONDS_PER_DAY } from '@skystack/geodesy';
import type { PppSettings } from '../settings';
import { noiseFactor } from '../signals';
import type { Equations } from './equations';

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
  /** One clock offset for each of these systems, against the first one observed. */
  readonly offsetSystems: readonly string[];
  readonly firstOffset: number;
  readonly firstAmbiguity: number;
}

/** The partial derivatives and weights, which screening never changes. */
export interface Design {
  readonly layout: Layout;
  /** How many unknowns, beside its ambiguity and clock, an observation depends on. */
  readonly width: number;
  /** Which ones: `width` indices for each epoch. */
  readonly unknowns: Int32Array;
  /** `width` values for each row, shared by phase and code. */
  readonly partials: Float64Array;
  /** Of the phase. */
  readonly weights: Float64Array;
  readonly codeWeight: number;
  /** cos z / k: turns a phase residual into a normalised one. */
  readonly normalisers: Float64Array;
}

function layOut(equations: Equations, settings: PppSettings): Layout {
  const nodes = (first: number, interval: number): Nodes => ({
    first,
    interval,
    count: interval > 0 ? Math.ceil(SECONDS_PER_DAY / interval) + 1 : 0,
  });
  const zenith = nodes(3, settings.zenithDelayInterval);
  const northGradient = nodes(zenith.first + zenith.count, settings.gradientInterval);
  const eastGradient = nodes(northGradient.first + northGradient.count, settings.gradientInterval);
  const offsetSystems = settings.systems
    .filter((system) => equations.ambiguities.some(({ plan }) => plan.system === system))
    .slice(1);
  const firstOffset = eastGradient.first + eastGradient.count;
  return {
    zenith,
    northGradient,
    eastGradient,
    offsetSystems,
    firstOffset,
    firstAmbiguity: firstOffset + offsetSystems.length,
  };
}

/** The node before a time, and how far the time is towards the next one. */
function locate({ first, count, interval }: Nodes, time: number): { node: number; fraction: number } {
  const index = Math.max(0, Math.min(count - 2, Math.floor(time / interval)));
  return { node: first + index, fraction: time / interval - index };
}

export function buildDesign(equations: Equations, settings: PppSettings): Design {
  const { epochs, epochStarts, ambiguities, ambiguity, azimuth, elevation, wetMapping } = equations;
  const layout = layOut(equations, settings);
  const functions = [layout.zenith, layout.northGradient, layout.eastGradient].filter(
    ({ count }) => count > 0,
  );
  const offsets = layout.offsetSystems.map((_, index) => layout.firstOffset + index);
  const firstOffsetPlace = 3 + 2 * functions.length;
  const width = firstOffsetPlace + offsets.length;
  const unknowns = new Int32Array(epochs.length * width);
  const partials = new Float64Array(ambiguity.length * width);
  const weights = new Float64Array(ambiguity.length);
  const normalisers = new Float64Array(ambiguity.length);
  const noiseFactors = ambiguities.map(({ plan }) => noiseFactor(plan));
  const offsetIndices = ambiguities.map(({ plan }) => layout.offsetSystems.indexOf(plan.system));

  epochs.forEach(({ time }, epoch) => {
    const places = functions.map((nodes) => locate(nodes, time));
    unknowns.set([0, 1, 2, ...places.flatMap(({ node }) => [node, node + 1]), ...offsets], epoch * width);
    for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
      const at = row * width;
      const sinAzimuth = Math.sin(azimuth[row]);
      const cosAzimuth = Math.cos(azimuth[row]);
      const sinElevation = Math.sin(elevation[row]);
      partials[at] = -Math.cos(elevation[row]) * sinAzimuth;
      partials[at + 1] = -Math.cos(elevation[row]) * cosAzimuth;
      partials[at + 2] = -sinElevation;
      const gradient = gradientMapping(elevation[row]);
      const slants = [wetMapping[row], gradient * cosAzimuth, gradient * sinAzimuth];
      for (let index = 0; index < places.length; index++) {
        partials[at + 3 + 2 * index] = slants[index] * (1 - places[index].fraction);
        partials[at + 4 + 2 * index] = slants[index] * places[index].fraction;
      }
      if (offsetIndices[ambiguity[row]] >= 0) {
        partials[at + firstOffsetPlace + offsetIndices[ambiguity[row]]] = 1;
      }
      weights[row] = sinElevation ** settings.weightExponent;
      normalisers[row] = sinElevation / noiseFactors[ambiguity[row]];
    }
  });
  return { layout, width, unknowns, partials, weights, codeWeight: settings.codeWeight, normalisers };
}
