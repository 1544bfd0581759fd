import { DEGREE } from '../constants';
import type { Geodetic } from '../frames';
import { seasonalSum } from './seasons';
import type { ViennaCoefficients } from './vmf3';

/** In SI units. Each list holds the five seasonal terms. */
export interface Gpt3Cell {
  readonly pressure: readonly number[];
  readonly temperature: readonly number[];
  readonly specificHumidity: readonly number[];
  readonly hydrostaticA: readonly number[];
  readonly wetA: readonly number[];
  /** Of the ground that the values hold for, above the ellipsoid. */
  readonly height: number;
}

export interface Gpt3Cells {
  readonly stepDegrees: number;
  /** Rows count from the north pole and columns east from Greenwich. Values hold at a cell's centre. */
  cellAt(row: number, column: number): Gpt3Cell;
}

export interface Gpt3Climate extends ViennaCoefficients {
  readonly pressureHectopascals: number;
}

/** g·M/R of dry air in K/m, with the model's own constants. */
const HYDROSTATIC_CONSTANT = (9.80665 * 0.028965) / 8.3143;

/** Global Pressure and Temperature 3 (Landskron and Böhm 2018). */
export function gpt3(grid: Gpt3Cells, site: Geodetic, mjd: number): Gpt3Climate {
  const today = seasonalSum(mjd);
  const sum = { pressureHectopascals: 0, hydrostaticA: 0, wetA: 0 };
  for (const { row, column, weight } of cellsAround(site, grid.stepDegrees)) {
    const cell = grid.cellAt(row, column);
    const virtualTemperature = today(cell.temperature) * (1 + 0.6077 * today(cell.specificHumidity));
    const thinning = Math.exp((-HYDROSTATIC_CONSTANT * (site.height - cell.height)) / virtualTemperature);
    sum.pressureHectopascals += (weight * today(cell.pressure) * thinning) / 100;
    sum.hydrostaticA += weight * today(cell.hydrostaticA);
    sum.wetA += weight * today(cell.wetA);
  }
  return sum;
}

/** Bilinear weights; beyond the last row of centres, the nearest cell alone. */
function cellsAround(site: Geodetic, stepDegrees: number): { row: number; column: number; weight: number }[] {
  const rows = 180 / stepDegrees;
  const wrapped = (column: number): number => column - 2 * rows * Math.floor(column / (2 * rows));
  const row = (90 - site.latitude / DEGREE) / stepDegrees - 0.5;
  const column = site.longitude / DEGREE / stepDegrees - 0.5;
  if (row <= 0 || row >= rows - 1) {
    return [{ row: row <= 0 ? 0 : rows - 1, column: wrapped(Math.round(column)), weight: 1 }];
  }
  return [Math.floor(row), Math.floor(row) + 1].flatMap((cellRow) =>
    [Math.floor(column), Math.floor(column) + 1].map((cellColumn) => ({
      row: cellRow,
      column: wrapped(cellColumn),
      weight: (1 - Math.abs(row - cellRow)) * (1 - Math.abs(column - cellColumn)),
    })),
  );
}
