/** Nodes in rings of zenith distance. Azimuths start at 0°, and 360° is not repeated. */
export interface GridShape {
  /** 360 for a pattern that does not depend on azimuth. */
  readonly azimuthStepDegrees: number;
  readonly zenithStepDegrees: number;
  readonly firstZenithDegrees: number;
  readonly zenithCount: number;
}

/** One value per node, ring after ring. */
export interface SkyGrid extends GridShape {
  readonly values: ArrayLike<number>;
}

export function azimuthCount(shape: GridShape): number {
  return Math.round(360 / shape.azimuthStepDegrees);
}

export function lastZenithDegrees(shape: GridShape): number {
  return shape.firstZenithDegrees + (shape.zenithCount - 1) * shape.zenithStepDegrees;
}

function ringPosition(shape: GridShape, zenithDegrees: number): number {
  const position = (zenithDegrees - shape.firstZenithDegrees) / shape.zenithStepDegrees;
  return Math.min(shape.zenithCount - 1, Math.max(0, position));
}

function columnPosition(shape: GridShape, azimuthDegrees: number): number {
  return (azimuthDegrees - 360 * Math.floor(azimuthDegrees / 360)) / shape.azimuthStepDegrees;
}

/** Index of the node whose cell (the node ± half a step) holds the direction. */
export function nearestNode(shape: GridShape, azimuthDegrees: number, zenithDegrees: number): number {
  const columns = azimuthCount(shape);
  const column = Math.round(columnPosition(shape, azimuthDegrees)) % columns;
  return Math.round(ringPosition(shape, zenithDegrees)) * columns + column;
}

/** Beyond the first and last ring the value of that ring holds. */
export function interpolateBilinear(grid: SkyGrid, azimuthDegrees: number, zenithDegrees: number): number {
  const columns = azimuthCount(grid);
  const ring = ringPosition(grid, zenithDegrees);
  const column = columnPosition(grid, azimuthDegrees);
  const inner = Math.floor(ring) * columns;
  const outer = Math.ceil(ring) * columns;
  const left = Math.floor(column) % columns;
  const right = (left + 1) % columns;
  const across = column % 1;
  const outward = ring % 1;
  const { values } = grid;
  return (
    (1 - outward) * ((1 - across) * values[inner + left] + across * values[inner + right]) +
    outward * ((1 - across) * values[outer + left] + across * values[outer + right])
  );
}
