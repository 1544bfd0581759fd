import * as Plot from '@observablehq/plot';
import { PASSES, type CoordinateSeries, type Pass, type SolutionSummary } from '@skystack/analysis';
import { median } from '@skystack/geodesy';
import { passLegend, plot, tips, yAxis, type Figure } from './figure';
import { dayAxis, milestoneMarks, noonOf, type Milestones } from './time-axis';
import { decimal, millimetres } from './words';

interface DailyValue {
  readonly day: string;
  readonly pass: Pass;
  readonly value: number;
  readonly sigma?: number;
}

interface Quantity {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
  readonly fromZero?: boolean;
}

/** Past this many days, error bars would hide the points. */
const MOST_DAYS_WITH_BARS = 120;

function dailyPlot(
  values: readonly DailyValue[],
  quantity: Quantity,
  milestones: Milestones,
): Figure['draw'] {
  const days = [...new Set(values.map(({ day }) => day))].sort();
  const [firstDay, lastDay] = [days[0], days[days.length - 1]];
  const isSparse = days.length <= MOST_DAYS_WITH_BARS;
  const [x, y] = [({ day }: DailyValue): number => noonOf(day), ({ value }: DailyValue): number => value];
  const [raw, corrected] = PASSES.map((wanted) => values.filter(({ pass }) => pass === wanted));
  const { name, unit, decimals, fromZero } = quantity;
  return (canvas) =>
    plot(canvas, {
      height: 230,
      x: dayAxis(canvas, firstDay, lastDay),
      y: { ...yAxis(`${name} (${unit})`), zero: fromZero, inset: 6 },
      marks: [
        milestoneMarks(canvas, milestones, firstDay, lastDay),
        (isSparse &&
          Plot.ruleX(
            raw.filter(({ sigma }) => sigma),
            {
              x,
              y1: ({ value, sigma = 0 }: DailyValue) => value - sigma,
              y2: ({ value, sigma = 0 }: DailyValue) => value + sigma,
              stroke: canvas.theme.raw,
            },
          )) ||
          null,
        Plot.dot(raw, {
          x,
          y,
          r: isSparse ? 4 : 2,
          stroke: canvas.theme.raw,
          strokeWidth: isSparse ? 1.5 : 1,
        }),
        Plot.dot(corrected, { x, y, r: isSparse ? 2.8 : 1.5, fill: canvas.theme.corrected }),
        raw.length > 0 ? passLegend(canvas, corrected.length > 0) : null,
        tips(
          canvas,
          values,
          { x, y, title: ({ day, pass, value }) => `${day}, ${pass}: ${decimal(value, decimals)} ${unit}` },
          Plot.pointer,
        ),
      ],
    });
}

/** North, east and up. */
export function coordinateFigures(series: CoordinateSeries, milestones: Milestones): Figure[] {
  return (
    [
      ['North', 1],
      ['East', 0],
      ['Up', 2],
    ] as const
  ).map(([name, axis]) => {
    const values = PASSES.flatMap((pass) =>
      series[pass].points.map(({ day, enu, sigmaEnu }) => ({
        day,
        pass,
        value: 1000 * enu[axis],
        sigma: 1000 * sigmaEnu[axis],
      })),
    );
    const each = (label: string, key: 'scatterEnu' | 'trendEnu', unit: string): string => {
      const parts = PASSES.flatMap((pass) => {
        const vector = series[pass][key];
        return vector ? `${millimetres(vector[axis])} ${unit} ${pass}` : [];
      });
      return parts.length > 0 ? `${label} ${parts.join(', ')}. ` : '';
    };
    const shift =
      series.medianShiftEnu &&
      `Median shift, raw minus corrected: ${millimetres(series.medianShiftEnu[axis])} mm.`;
    return {
      title: name,
      caption:
        each(`Scatter on ${series.scatterDays} days:`, 'scatterEnu', 'mm') +
        each('Trend:', 'trendEnu', 'mm/yr') +
        (shift ?? ''),
      draw: dailyPlot(values, { name: 'Offset', unit: 'mm', decimals: 1 }, milestones),
    };
  });
}

/** The phase residuals' RMS, mean and count by day, and the map's gain. */
export function dailyResidualFigures(
  solutions: readonly SolutionSummary[],
  milestones: Milestones,
): Figure[] {
  const figure = (
    title: string,
    quantity: Quantity,
    valueOf: (solution: SolutionSummary) => number | undefined,
  ): Figure[] => {
    const values = solutions.flatMap((solution) => {
      const value = valueOf(solution);
      return value === undefined ? [] : [{ day: solution.day, pass: solution.pass, value }];
    });
    const correctedDays = new Set(values.filter(({ pass }) => pass === 'corrected').map(({ day }) => day));
    const compared = values.filter(({ day }) => correctedDays.size === 0 || correctedDays.has(day));
    const medians = PASSES.flatMap((wanted) => {
      const own = compared.filter(({ pass }) => pass === wanted).map(({ value }) => value);
      return own.length > 0 ? `${decimal(median(own), quantity.decimals)} ${wanted}` : [];
    });
    const caption = `Median${correctedDays.size > 0 ? ' of the days with a map' : ''} (${quantity.unit}): ${medians.join(', ')}.`;
    return values.length > 0 ? [{ title, caption, draw: dailyPlot(values, quantity, milestones) }] : [];
  };
  return [
    ...figure(
      'RMS by day',
      { name: 'RMS', unit: 'mm', decimals: 1, fromZero: true },
      ({ phase }) => 1000 * phase.rms,
    ),
    ...figure(
      "The map's gain by day",
      { name: 'Gain', unit: '%', decimals: 1, fromZero: true },
      ({ correction }) => (correction ? 100 * correction.gain : undefined),
    ),
    ...figure(
      'Mean by day',
      { name: 'Mean', unit: 'mm', decimals: 2, fromZero: true },
      ({ phase }) => 1000 * phase.mean,
    ),
    ...figure(
      'Phases kept by day',
      { name: 'Kept', unit: 'count', decimals: 0, fromZero: true },
      ({ phase }) => phase.used,
    ),
  ];
}
