import type { GridShape } from '@skystack/geodesy';
import type { MapSettings } from '../settings';
import type { SkyDay } from '../sky-days';

export interface StackerInput {
  readonly days: readonly SkyDay[];
  readonly dayWeights: readonly number[];
  readonly grid: GridShape;
  readonly settings: MapSettings;
}

/** Turns values at the days' points into a grid. Refinement calls it many times, so the geometry is prepared once. */
export type Stacker = (values: readonly Float64Array[]) => Float64Array;
