import { nodeCount, placeAmongNodes, walkWeight } from '@skystack/solutions';
import type { Rows } from '../model/equations';
import type { Parameter } from './parameter';

export interface Nodes extends Parameter {
  /** Seconds. */
  readonly interval: number;
}

/**
 * A piecewise linear function of the time of day. An interval of 0 leaves it out.
 * @param walk the random walk between its nodes, in m/√h
 * @param slantsOf what one metre of it adds to each row
 */
export function piecewiseLinear(
  { epochs, epochStarts }: Rows,
  interval: number,
  walk: number,
  slantsOf: () => Float64Array,
): Nodes {
  const count = nodeCount(interval);
  const places = count > 0 ? epochs.map(({ time }) => placeAmongNodes(time, interval)) : [];
  return {
    count,
    interval,
    width: count > 0 ? 2 : 0,
    neighbourWeight: walkWeight(walk, interval),
    firstAt: (epoch) => places[epoch].node,
    writePartials(partials, stride, column): void {
      shareOut(slantsOf(), places, epochStarts, partials.subarray(column), stride);
    },
  };
}

/** Divides each row's slant between the nodes before and after its epoch. */
function shareOut(
  slants: Float64Array,
  places: readonly { fraction: number }[],
  epochStarts: Int32Array,
  partials: Float64Array,
  stride: number,
): void {
  for (let epoch = 0; epoch < places.length; epoch++) {
    const { fraction } = places[epoch];
    for (let row = epochStarts[epoch]; row < epochStarts[epoch + 1]; row++) {
      partials[row * stride] = slants[row] * (1 - fraction);
      partials[row * stride + 1] = slants[row] * fraction;
    }
  }
}
