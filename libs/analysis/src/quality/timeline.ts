import { isoTimeOfGpsSeconds, median } from '@skystack/geodesy';

export interface Gap {
  /** The epochs on either side. */
  readonly after: string;
  readonly before: string;
  readonly missingEpochs: number;
}

export interface Timeline {
  readonly epochs: number;
  readonly first: string | null;
  readonly last: string | null;
  /** The median step in seconds. */
  readonly interval: number | null;
  /** The share of the epochs from first to last that are there. */
  readonly completeness: number | null;
  readonly repeatedEpochs: number;
  readonly gaps: readonly Gap[];
}

/** @param times seconds after the origin, in any order */
export function timelineOf(times: ArrayLike<number>, originGpsSeconds = 0): Timeline {
  const distinct = Float64Array.from(times)
    .sort()
    .filter((time, index, sorted) => index === 0 || time !== sorted[index - 1]);
  const iso = (index: number): string => isoTimeOfGpsSeconds(originGpsSeconds + distinct[index]);
  const steps = distinct.slice(1).map((time, index) => time - distinct[index]);
  // Of two middle steps the shorter, since the longer may be a gap.
  const interval = median(steps.length % 2 === 0 ? steps.toSorted().subarray(0, -1) : steps);
  const gaps: Gap[] = [];
  steps.forEach((step, index) => {
    const missingEpochs = Math.round(step / interval) - 1;
    if (missingEpochs > 0) gaps.push({ after: iso(index), before: iso(index + 1), missingEpochs });
  });
  const missing = gaps.reduce((sum, { missingEpochs }) => sum + missingEpochs, 0);
  const isEmpty = distinct.length === 0;
  return {
    epochs: times.length,
    first: isEmpty ? null : iso(0),
    last: isEmpty ? null : iso(distinct.length - 1),
    interval: steps.length > 0 ? Number(interval.toFixed(3)) : null,
    completeness: isEmpty ? null : distinct.length / (distinct.length + missing),
    repeatedEpochs: times.length - distinct.length,
    gaps,
  };
}
