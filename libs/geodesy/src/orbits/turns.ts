// When a satellite cannot follow nominal yaw steering (Kouba 2009; Dilssner 2010).
import { DEGREE, TWO_PI } from '../constants';
import type { SunGeometry } from './attitude';

export interface YawLimits {
  /** rad/s */
  readonly maximumRate: number;
  /** Whether it keeps nominal yaw without sunlight. */
  readonly steersInShadow: boolean;
  /** Seconds it may need after leaving the shadow. */
  readonly recovery: number;
}

/** The slowest satellites, which also stand in for any block not listed. */
const BLOCK_II: YawLimits = { maximumRate: 0.098 * DEGREE, steersInShadow: false, recovery: 1800 };

const LIMITS_BY_BLOCK: readonly (readonly [RegExp, YawLimits])[] = [
  [/^BLOCK IIR/, { maximumRate: 0.2 * DEGREE, steersInShadow: true, recovery: 0 }],
  [/^BLOCK IIF/, { maximumRate: 0.11 * DEGREE, steersInShadow: false, recovery: 0 }],
  [/^BLOCK III/, { maximumRate: 0.08 * DEGREE, steersInShadow: false, recovery: 0 }],
];

/** Covers yaw biases, and steering laws that start a turn early. */
const TURN_MARGIN = 1 * DEGREE;

/** @param block the satellite's antenna type in the ANTEX file */
export function yawLimitsOf(block: string): YawLimits {
  return LIMITS_BY_BLOCK.find(([pattern]) => pattern.test(block))?.[1] ?? BLOCK_II;
}

/** The spans of orbit angle, if any, in which the yaw is not nominal. */
function turnSpans(limits: YawLimits, geometry: SunGeometry): [number, number][] {
  const { orbitRate, shadowRadius } = geometry;
  const beta = Math.abs(geometry.beta);
  const spans: [number, number][] = [];
  // The nominal rate peaks at orbitRate / tan β, at noon and at midnight.
  const criticalBeta = Math.atan(orbitRate / limits.maximumRate);
  if (beta < criticalBeta) {
    const lead = Math.sqrt(criticalBeta * beta - beta * beta);
    const halfTurn = (Math.PI / limits.maximumRate) * orbitRate;
    for (const centre of [0, Math.PI]) {
      spans.push([centre - lead - TURN_MARGIN, centre - lead + halfTurn + TURN_MARGIN]);
    }
  }
  if (!limits.steersInShadow && beta < shadowRadius) {
    const half = Math.acos(Math.cos(shadowRadius) / Math.cos(beta));
    spans.push([-half, half + limits.recovery * orbitRate]);
  }
  return spans;
}

/** Whether the yaw was off nominal at any time in the last `duration` seconds (0 asks about this instant). */
export function turnedWithin(limits: YawLimits, geometry: SunGeometry, duration: number): boolean {
  return turnSpans(limits, geometry).some(([start, end]) => {
    const sinceStart = (geometry.orbitAngle - start + 2 * TWO_PI) % TWO_PI;
    return sinceStart <= end - start + duration * geometry.orbitRate;
  });
}
