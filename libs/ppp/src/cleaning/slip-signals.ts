// The combinations that show cycle slips, and the size of a step in each.
import { lastIndexNear, median, robustDeviation } from '@skystack/geodesy';
import { wideLaneCycles } from '@skystack/gnss';
import type { Pass } from '../observations/passes';

/** The sigma is infinite where the step cannot be measured. */
export interface Step {
  readonly size: number;
  readonly sigma: number;
}

export const UNKNOWN_STEP: Step = { size: 0, sigma: Infinity };

/** Stretches on each side that give a series' trend, and its roughness. */
const TREND_STRETCHES = 3;
const ROUGHNESS_STRETCHES = 10;
const FEWEST_STRETCHES = 5;
/** A step over more seconds is compared with stretches of this length. */
const LONGEST_STRETCH = 30;

/**
 * How far the change of a smooth series between two rows departs from its trend. Trend and sigma come from stretches of about
 * the same length on both sides, so that the data rate does not matter.
 * @param change from one row to a later one; NaN if it is not known
 */
export function stepInSeries(
  times: Float64Array,
  from: number,
  to: number,
  change: (from: number, to: number) => number,
): Step {
  const own = change(from, to);
  if (Number.isNaN(own)) return UNKNOWN_STEP;
  const duration = times[to] - times[from];
  const least = 0.9 * Math.min(duration, LONGEST_STRETCH);
  const lengths: number[] = [];
  const nearest: number[] = [];
  const changes: number[] = [];
  let lag = 1;
  for (let direction = -1; direction <= 1; direction += 2) {
    let count = 0;
    let lastRate = 0;
    let near = direction < 0 ? from : to;
    for (
      let far = near + direction;
      far >= 0 && far < times.length && count < ROUGHNESS_STRETCHES;
      far += direction
    ) {
      const length = Math.abs(times[far] - times[near]);
      if (length < least) continue;
      const rate = (direction < 0 ? change(far, near) : change(near, far)) / length;
      if (Number.isNaN(rate)) break;
      lengths.push(length);
      if (count < TREND_STRETCHES) nearest.push(rate);
      if (count++ > 0) changes.push(rate - lastRate);
      lastRate = rate;
      near = far;
    }
    // A trend from one side alone lags.
    if (count < 2) lag = 2;
  }
  if (lengths.length < FEWEST_STRETCHES) return UNKNOWN_STEP;
  const trend = median(nearest);
  const wander = robustDeviation(changes) / Math.SQRT2;
  // Over n stretches, noise that adds up grows as √n and an error of the trend as n.
  const length = Math.min(duration, median(lengths));
  const stretches = duration / length;
  return {
    size: own - trend * duration,
    sigma: lag * wander * length * Math.sqrt((stretches * (stretches + 1)) / 2),
  };
}

const lesser = (a: number, b: number): number => (a < b ? a : b);
const greater = (a: number, b: number): number => (a < b ? b : a);
const middle = (a: number, b: number, c: number): number => greater(lesser(a, b), lesser(greater(a, b), c));

/** Of the three values on each side, without a sort: this runs for every observation. */
function medianOfSixAround(values: Float64Array, at: number): number {
  const a = values[at - 3];
  const b = values[at - 2];
  const c = values[at - 1];
  const d = values[at + 1];
  const e = values[at + 2];
  const f = values[at + 3];
  // Of two sorted triples, pair the least of one with the greatest of the other. Each pair has one of the lower half.
  const first = lesser(a, lesser(b, c));
  const second = middle(a, b, c);
  const third = greater(a, greater(b, c));
  const firstMate = greater(d, greater(e, f));
  const secondMate = middle(d, e, f);
  const thirdMate = lesser(d, lesser(e, f));
  const below = greater(
    lesser(first, firstMate),
    greater(lesser(second, secondMate), lesser(third, thirdMate)),
  );
  const above = lesser(
    greater(first, firstMate),
    lesser(greater(second, secondMate), greater(third, thirdMate)),
  );
  return (below + above) / 2;
}

function trendNearEnd(rates: Float64Array, row: number): number {
  const around = [
    ...rates.subarray(Math.max(1, row - TREND_STRETCHES), row),
    ...rates.subarray(row + 1, row + 1 + TREND_STRETCHES),
  ];
  return around.length === 0 ? 0 : median(around);
}

/** L1 − L2 in metres: free of geometry and clocks, but not of the ionosphere. */
export class GeometryFree {
  /** How far each row's change departs from the trend of the changes around it: a first, quick look. */
  readonly jumps: Float64Array;

  constructor(private readonly pass: Pass) {
    const { times } = pass;
    const rates = new Float64Array(times.length);
    for (let row = 1; row < times.length; row++) {
      rates[row] = this.change(row - 1, row) / (times[row] - times[row - 1]);
    }
    this.jumps = new Float64Array(times.length);
    for (let row = 1; row < times.length; row++) {
      const isInside = row > TREND_STRETCHES && row + TREND_STRETCHES < times.length;
      const trend = isInside ? medianOfSixAround(rates, row) : trendNearEnd(rates, row);
      this.jumps[row] = (rates[row] - trend) * (times[row] - times[row - 1]);
    }
  }

  stepBetween(from: number, to: number): Step {
    return stepInSeries(this.pass.times, from, to, (first, second) => this.change(first, second));
  }

  private change(from: number, to: number): number {
    const { phases } = this.pass;
    return phases[0][to] - phases[1][to] - (phases[0][from] - phases[1][from]);
  }
}

/** Code multipath is correlated over about this many seconds, so denser rows add little to a mean. */
const MULTIPATH_TIME = 90;
/** So many seconds of wide lane, and at least so many rows, are averaged on each side of a step. */
const WINDOW = 600;
const FEWEST_WINDOW_ROWS = 5;

/** Rows from `start` up to but not including `end`. */
export interface RowSpan {
  readonly start: number;
  readonly end: number;
}

/** The Melbourne-Wübbena combination in wide-lane cycles: constant along an arc, and as noisy as the code. */
export class WideLane {
  private readonly values: Float64Array;
  private readonly sums: Float64Array;
  /** Where the last searches for a window's ends stopped. */
  private lastBefore = 0;
  private lastWithin = 0;

  constructor(private readonly pass: Pass) {
    const { phases, ranges, plan } = pass;
    const cycles = (row: number): number =>
      wideLaneCycles(plan, phases[0][row], phases[1][row], ranges[0][row], ranges[1][row]);
    const first = cycles(0);
    this.values = new Float64Array(pass.times.length);
    this.sums = new Float64Array(pass.times.length + 1);
    for (let row = 0; row < this.values.length; row++) {
      this.values[row] = cycles(row) - first;
      this.sums[row + 1] = this.sums[row] + this.values[row];
    }
  }

  /** The first row of the window that ends just before this one. */
  windowStart(row: number, { start }: RowSpan): number {
    const { times } = this.pass;
    return Math.max(
      start,
      Math.min(
        row - FEWEST_WINDOW_ROWS,
        (this.lastBefore = lastIndexNear(times, times[row - 1] - WINDOW + 0.5, this.lastBefore)) + 1,
      ),
    );
  }

  /** The end of the window that starts at this row. */
  windowEnd(row: number, { end }: RowSpan): number {
    const { times } = this.pass;
    return Math.min(
      end,
      Math.max(
        row + FEWEST_WINDOW_ROWS,
        (this.lastWithin = lastIndexNear(times, times[row] + WINDOW - 0.5, this.lastWithin)) + 1,
      ),
    );
  }

  /** The mean of rows [row, end) minus that of [start, row): quick, but swayed by a code blunder. */
  meanStep(start: number, row: number, end: number): number {
    return (
      (this.sums[end] - this.sums[row]) / (end - row) - (this.sums[row] - this.sums[start]) / (row - start)
    );
  }

  /** The same from medians, of the windows that end and start at these rows. It needs three rows on each side. */
  stepBetween(from: number, to: number, within: RowSpan): Step {
    const before = this.level(this.windowStart(from + 1, within), from + 1);
    const after = this.level(to, this.windowEnd(to, within));
    return { size: after.size - before.size, sigma: Math.hypot(before.sigma, after.sigma) };
  }

  independentValues(start: number, end: number): number {
    return Math.min(end - start, 1 + (this.pass.times[end - 1] - this.pass.times[start]) / MULTIPATH_TIME);
  }

  private level(start: number, end: number): Step {
    const values = this.values.subarray(start, end);
    const size = median(values);
    if (values.length < 3) return { size, sigma: Infinity };
    const deviation = robustDeviation(values.map((value) => value - size));
    return { size, sigma: deviation / Math.sqrt(this.independentValues(start, end)) };
  }
}
