import type { Vector } from '@skystack/geodesy';

export interface StationPosition {
  readonly xyz: Vector;
  /** Completes "from ...". */
  readonly origin: string;
}

/** Why a day solved at `xyz` cannot be this station's, if it cannot. */
export function strayReason(xyz: Vector, home: StationPosition, limit: number): string | undefined {
  const distance = Math.hypot(...xyz.map((value, axis) => value - home.xyz[axis]));
  if (distance <= limit) return undefined;
  const length = distance < 1000 ? `${distance.toFixed(1)} m` : `${(distance / 1000).toFixed(1)} km`;
  return `its position is ${length} from ${home.origin}, so its files may be another site's; remove them, or raise positionLimit`;
}
