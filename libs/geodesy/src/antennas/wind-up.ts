import { TWO_PI } from '../constants';
import type { LocalFrame } from '../frames';
import type { BodyAxes } from '../orbits/attitude';
import { add, addScaled, cross, dot, subtract, type Vector } from '../vector';

/**
 * Carrier phase wind-up in cycles (Wu et al. 1993), taken within half a cycle of the previous value.
 * `travel` is the unit vector from satellite to receiver, whose dipoles point north and west.
 */
export function windUpCycles(
  satellite: BodyAxes,
  receiver: LocalFrame,
  travel: Vector,
  previous: number,
): number {
  const across = (axis: Vector): Vector => addScaled(axis, travel, -dot(travel, axis));
  const sending = subtract(across(satellite.x), cross(travel, satellite.y));
  const receiving = add(across(receiver.north), cross(receiver.east, travel));
  const cycles = Math.atan2(dot(travel, cross(sending, receiving)), dot(sending, receiving)) / TWO_PI;
  return cycles + Math.round(previous - cycles);
}
