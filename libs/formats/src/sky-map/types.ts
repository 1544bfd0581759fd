import type { GridShape } from '@skystack/geodesy';

export const INTERPOLATIONS = ['bilinear', 'nearest'] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/** The map of one frequency pair. Each array has one entry per node; lengths are in metres. */
export interface MapLayer {
  readonly signal: string;
  /** Observed minus computed: subtracted from the ionosphere-free phase. */
  readonly values: Float64Array;
  /** Count, standard deviation and range of the residuals in each cell; 0 where there are too few. */
  readonly counts: Float64Array;
  readonly deviations: Float64Array;
  readonly minima: Float64Array;
  readonly maxima: Float64Array;
}

export interface SkyMap {
  readonly station: string;
  /** The day the map is for, if it was made for one. */
  readonly day?: string;
  /** The days it was built from. */
  readonly days: readonly string[];
  /** Days of its window without residuals. */
  readonly missingDays: readonly string[];
  /** Antenna and receiver, where known. */
  readonly equipment?: string;
  readonly method: string;
  readonly interpolation: Interpolation;
  readonly grid: GridShape;
  readonly layers: readonly MapLayer[];
}
