import { median, robustDeviation } from '@skystack/geodesy';

export interface Sample {
  readonly time: number;
  readonly value: number;
  /** Each segment has an offset of its own. */
  readonly segment: number;
}

export interface Trend {
  readonly rate: number;
  readonly residuals: readonly number[];
}

/** Tukey's constant for 95% efficiency on normal errors. */
const BIWEIGHT_LIMIT = 4.685;
const HUBER_LIMIT = 1.345;
const HUBER_ROUNDS = 6;
const ROUNDS = 10;

function fitLine(samples: readonly Sample[], weights: readonly number[]): Trend {
  const centres: { weight: number; time: number; value: number }[] = [];
  samples.forEach(({ time, value, segment }, index) => {
    const centre = (centres[segment] ??= { weight: 0, time: 0, value: 0 });
    centre.weight += weights[index];
    centre.time += weights[index] * time;
    centre.value += weights[index] * value;
  });
  const centred = samples.map(({ time, value, segment }) => {
    const centre = centres[segment];
    return [time - centre.time / centre.weight, value - centre.value / centre.weight];
  });
  let [products, squares] = [0, 0];
  centred.forEach(([time, value], index) => {
    products += weights[index] * time * value;
    squares += weights[index] * time * time;
  });
  const rate = squares > 1e-12 ? products / squares : 0;
  return { rate, residuals: centred.map(([time, value]) => value - rate * time) };
}

/** One rate through all segments. Huber's weights find the neighbourhood; the biweight then drops outliers wholly. */
export function robustTrend(samples: readonly Sample[]): Trend {
  let trend = fitLine(
    samples,
    samples.map(() => 1),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const sigma = robustDeviation(trend.residuals);
    if (!(sigma > 1e-9)) break;
    const weights = trend.residuals.map((residual) => {
      const size = Math.abs(residual) / sigma;
      if (round < HUBER_ROUNDS) return Math.min(1, HUBER_LIMIT / size);
      // Never zero, so that a segment of outliers keeps an offset.
      return Math.max(1e-9, Math.max(0, 1 - (size / BIWEIGHT_LIMIT) ** 2) ** 2);
    });
    trend = fitLine(samples, weights);
  }
  return trend;
}

/** For a span too short for a rate: the values about their segment's median. */
export function withoutTrend(samples: readonly Sample[]): Trend {
  const medians = new Map<number, number>();
  for (const segment of new Set(samples.map((sample) => sample.segment))) {
    medians.set(
      segment,
      median(samples.filter((other) => other.segment === segment).map(({ value }) => value)),
    );
  }
  return { rate: 0, residuals: samples.map(({ value, segment }) => value - (medians.get(segment) ?? 0)) };
}

const OUTLIER_LIMIT = 5;
/** The median size of fewer is too uncertain to call anything an outlier. */
const FEWEST_SCREENED = 15;

/** The standard deviation of the residuals, without outliers. */
export function scatterOf({ residuals }: Trend): number {
  const limit = residuals.length < FEWEST_SCREENED ? Infinity : OUTLIER_LIMIT * robustDeviation(residuals);
  const kept = residuals.filter((residual) => Math.abs(residual) <= limit);
  return Math.sqrt(kept.reduce((sum, residual) => sum + residual ** 2, 0) / (kept.length - 1));
}
