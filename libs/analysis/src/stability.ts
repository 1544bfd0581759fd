import { skyCorrelation, type Sky } from './sky';

export interface MapCorrelation {
  readonly wholeSky: number | null;
  readonly from30Degrees: number | null;
}

/** A map against the one before it and against the first. Null for the first map itself. */
export interface MapStability {
  readonly day: string;
  readonly previous: MapCorrelation | null;
  readonly first: MapCorrelation | null;
}

export function mapStability(day: string, sky: Sky, earlier?: { previous: Sky; first: Sky }): MapStability {
  const against = (other: Sky): MapCorrelation => ({
    wholeSky: skyCorrelation(sky, other),
    from30Degrees: skyCorrelation(sky, other, 30),
  });
  return {
    day,
    previous: earlier ? against(earlier.previous) : null,
    first: earlier ? against(earlier.first) : null,
  };
}
