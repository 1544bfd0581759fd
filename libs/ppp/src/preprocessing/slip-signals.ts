// The two combinations that show cycle slips, and the size of a step in each.
import { median, robustDeviation } from '@skystack/geodesy';
import { wideLaneCycles } from '../signals';
import type { Pass } from './passes';

export interface Step {
  readonly size: number;
  readonly sigma: number;
}

/** Rows on each side that give the ionosphere's trend, and its roughness. */
const TREND_ROWS = 3;
const ROUGHNESS_ROWS = 10;
const LEAST_GEOMETRY_FREE_SIGMA = 0.001;

/** L1 − L2 in metres: free of geometry and clocks, but not of the ionosphere. */
export class GeometryFree {
  /** How far each row's change departs from the trend of the changes around it. */
  readonly jumps: Float64Array;

  constructor({ phases, times }: Pass) {
    const rates = new Float64Array(times.length);
    for (let row = 1; row < times.length; row++) {
      rates[row] =
        (phases[0][row] - phases[1][row] - (phases[0][row - 1] - phases[1][row - 1])) /
        (times[row] - times[row - 1]);
    }
    this.jumps = new Float64Array(times.length);
    const sorted = new Float64Array(2 * TREND_ROWS);
    for (let row = 1; row < times.length; row++) {
      // The median of the neighbours, by insertion: this runs for every observation.
      let count = 0;
      for (
        let other = Math.max(1, row - TREND_ROWS);
        other <= row + TREND_ROWS && other < times.length;
        other++
      ) {
        if (other === row) continue;
        let place = count++;
        for (; place > 0 && sorted[place - 1] > rates[other]; place--) sorted[place] = sorted[place - 1];
        sorted[place] = rates[other];
      }
      const trend = count === 0 ? 0 : (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
      this.jumps[row] = (rates[row] - trend) * (times[row] - times[row - 1]);
    }
  }

  /** @param stretch how many ordinary intervals the step spans; the trend is less sure over a gap */
  stepAt(row: number, stretch: number): Step {
    const around = this.jumps.subarray(Math.max(1, row - ROUGHNESS_ROWS), row + ROUGHNESS_ROWS + 1);
    return {
      size: this.jumps[row],
      sigma: Math.max(LEAST_GEOMETRY_FREE_SIGMA, robustDeviation(around)) * Math.max(1, stretch),
    };
  }
}

/** Code multipath is correlated over about this many seconds, so denser rows add little to a mean. */
const MULTIPATH_TIME = 60;

/** The Melbourne-Wübbena combination in wide-lane cycles: constant along an arc, and as noisy as the code. */
export class WideLane {
  readonly values: Float64Array;
  private readonly sums: Float64Array;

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

  /** The mean of rows [row, end) minus that of [start, row): quick, but swayed by a code blunder. */
  meanStep(start: number, row: number, end: number): number {
    return (
      (this.sums[end] - this.sums[row]) / (end - row) - (this.sums[row] - this.sums[start]) / (row - start)
    );
  }

  /** The same step from medians. Its sigma is infinite with fewer than three rows on a side. */
  stepAt(start: number, row: number, end: number): Step {
    const [before, after] = [this.level(start, row), this.level(row, end)];
    return { size: after.size - before.size, sigma: Math.hypot(before.sigma, after.sigma) };
  }

  private level(start: number, end: number): Step {
    const values = this.values.subarray(start, end);
    const size = median(values);
    if (values.length < 3) return { size, sigma: Infinity };
    const independent = Math.min(
      values.length,
      1 + (this.pass.times[end - 1] - this.pass.times[start]) / MULTIPATH_TIME,
    );
    return { size, sigma: robustDeviation(values.map((value) => value - size)) / Math.sqrt(independent) };
  }
}
