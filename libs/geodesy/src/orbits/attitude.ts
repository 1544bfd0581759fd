import { DEGREE } from '../constants';
import { cross, dot, norm, scale, unit, type Vector } from '../vector';
import type { OrbitState } from './orbit';

/** The IGS body frame: z towards the Earth, y along the solar panels, x on the sunlit side. */
export interface BodyAxes {
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

export function nominalAttitude(position: Vector, sun: Vector): BodyAxes {
  const z = scale(position, -1 / norm(position));
  const y = unit(cross(z, sun));
  return { x: cross(y, z), y, z };
}

/** Where the satellite is with respect to the Sun, in radians. */
export interface SunGeometry {
  /** Elevation of the Sun above the orbital plane. */
  readonly beta: number;
  /** Angle travelled since orbit midnight, in (−π, π]. */
  readonly orbitAngle: number;
  /** rad/s */
  readonly orbitRate: number;
  /** Angular radius of the Earth's shadow, penumbra included. */
  readonly shadowRadius: number;
}

const EARTH_RADIUS = 6_378_137;
const SUN_ANGULAR_RADIUS = 0.27 * DEGREE;

/** @param sun in the same non-rotating frame as the state */
export function sunGeometry(state: OrbitState, sun: Vector): SunGeometry {
  const momentum = cross(state.position, state.velocity);
  const radius = norm(state.position);
  const normal = unit(momentum);
  const radial = scale(state.position, 1 / radius);
  const toSun = unit(sun);
  return {
    beta: Math.asin(dot(normal, toSun)),
    orbitAngle: Math.atan2(dot(cross(normal, radial), toSun), -dot(radial, toSun)),
    orbitRate: norm(momentum) / radius ** 2,
    shadowRadius: Math.asin(EARTH_RADIUS / radius) + SUN_ANGULAR_RADIUS,
  };
}
