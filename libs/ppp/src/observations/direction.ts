import {
  subtract,
  toInertial,
  toInertialFrame,
  toLocal,
  unit,
  type LocalFrame,
  type Orbit,
  type Vector,
} from '@skystack/geodesy';
import type { Site } from './site';

/** Seconds, to a tenth of which a signal's flight is always the same. */
export const LIGHT_TIME = 0.075;

/** The site at one time, in the orbits' non-rotating frame. All satellites of an epoch share it. */
export interface Viewpoint {
  readonly time: number;
  readonly position: Vector;
  readonly frame: LocalFrame;
}

export function viewpointAt({ position, frame }: Site, time: number): Viewpoint {
  return { time, position: toInertial(position, time), frame: toInertialFrame(frame, time) };
}

/** The unit vector to a satellite as east, north and up, good to 0.001°. It needs no clock. */
export function directionFrom(
  { time, position, frame }: Viewpoint,
  orbit: Orbit | undefined,
): Vector | undefined {
  const state = orbit?.stateAt(time - LIGHT_TIME);
  return state && toLocal(frame, unit(subtract(state.position, position)));
}

export const directionTo = (orbit: Orbit | undefined, site: Site, time: number): Vector | undefined =>
  directionFrom(viewpointAt(site, time), orbit);
