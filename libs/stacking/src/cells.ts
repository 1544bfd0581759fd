import type { MapLayer, Residuals } from '@skystack/formats';
import { azimuthCount, nearestNode, type GridShape } from '@skystack/geodesy';

/** The thesis's method: each node takes the plain mean of the residuals within half a step of it. */
export function stackCells(tables: readonly Residuals[], signal: string, grid: GridShape): MapLayer {
  const [values, counts, squares, minima, maxima] = Array.from(
    { length: 5 },
    () => new Float64Array(azimuthCount(grid) * grid.zenithCount),
  );
  for (const table of tables) {
    table.values.forEach((residual, row) => {
      if (table.used[row] === 0 || table.signals[row] !== signal) return;
      const node = nearestNode(grid, table.azimuthsDegrees[row], 90 - table.elevationsDegrees[row]);
      // Welford's running mean and sum of squared deviations.
      const change = residual - values[node];
      values[node] += change / ++counts[node];
      squares[node] += change * (residual - values[node]);
      minima[node] = counts[node] === 1 ? residual : Math.min(minima[node], residual);
      maxima[node] = counts[node] === 1 ? residual : Math.max(maxima[node], residual);
    });
  }
  const deviations = squares.map((sum, node) => (counts[node] > 1 ? Math.sqrt(sum / (counts[node] - 1)) : 0));
  return { signal, values, counts, deviations, minima, maxima };
}
