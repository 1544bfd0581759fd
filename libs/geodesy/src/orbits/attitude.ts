import { addScaled, cross, dot, norm, scale, unit, type Vector } from '../vector';
import type { OrbitState } from './orbit';

/** The IGS body frame: z towards the Earth, y along the solar panels, x on the sunlit side. */
export interface BodyAxes {
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

/** With its x axis on the side of that direction: the Sun's, for nominal yaw steering. */
export function attitudeTowards(position: Vector, direction: Vector): BodyAxes {
  // z = −r/|r|, y along z × direction, and x = y × z, written out since every observation needs them.
  const down = -1 / norm(position);
  const zx = position[0] * down;
  const zy = position[1] * down;
  const zz = position[2] * down;
  let yx = zy * direction[2] - zz * direction[1];
  let yy = zz * direction[0] - zx * direction[2];
  let yz = zx * direction[1] - zy * direction[0];
  const factor = 1 / Math.sqrt(yx * yx + yy * yy + yz * yz);
  yx *= factor;
  yy *= factor;
  yz *= factor;
  return { x: [yy * zz - yz * zy, yz * zx - yx * zz, yx * zy - yy * zx], y: [yx, yy, yz], z: [zx, zy, zz] };
}

export function yawedAttitude({ position, velocity }: OrbitState, yaw: number): BodyAxes {
  const { x, y, z } = attitudeTowards(position, velocity);
  const [cosine, sine] = [Math.cos(yaw), Math.sin(yaw)];
  return { x: addScaled(scale(x, cosine), y, sine), y: addScaled(scale(y, cosine), x, -sine), z };
}

/** Where the satellite is with respect to the Sun, in radians. */
export interface SunGeometry {
  /** Elevation of the Sun above the orbital plane. */
  readonly beta: number;
  /** Angle travelled since orbit midnight, in (−π, π]. */
  readonly orbitAngle: number;
  /** rad/s */
  readonly orbitRate: number;
}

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
  };
}
