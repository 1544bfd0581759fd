// The thesis's experiment: falsify a sector of the antenna's pattern, and see how much of it a map finds.
const inSector = (azimuth, zenith) => azimuth >= 210 && azimuth <= 240 && zenith >= 30 && zenith <= 70;

/** Calls back with the direction of each node of a grid. */
function mapNodes(grid, values, change) {
  const columns = Math.round(360 / grid.azimuthStepDegrees);
  return values.map((value, node) =>
    change(
      value,
      (node % columns) * grid.azimuthStepDegrees,
      Math.floor(node / columns) * grid.zenithStepDegrees,
      node,
    ),
  );
}

/** The products with each receiver antenna's pattern changed on both frequencies. */
function withPatternChange(products, change) {
  const changed = (entry) =>
    new Map(
      [...entry.phaseCentres()].map(([code, centre]) => {
        const values = mapNodes(
          centre.pattern,
          centre.pattern.values,
          (value, azimuth, zenith) => value + change(azimuth, zenith, code),
        );
        return [code, { ...centre, pattern: { ...centre.pattern, values } }];
      }),
    );
  const antex = products.antex.map((file) => ({
    ...file,
    entries: file.entries.map((entry) =>
      entry.satellite ? entry : { ...entry, phaseCentres: () => changed(entry) },
    ),
  }));
  return { ...products, antex };
}

const withSectorError = (products, metres) =>
  withPatternChange(products, (azimuth, zenith) => (inSector(azimuth, zenith) ? metres : 0));

/**
 * The mean difference of two maps in the cells of the residuals inside the sector, as a share of the error.
 * A pattern that is too large makes the residuals negative.
 */
function shareRecovered([falsified, plain], residuals, metres) {
  const { azimuthStepDegrees, zenithStepDegrees } = falsified.grid;
  const differences = residuals.flatMap(({ azimuthsDegrees, elevationsDegrees }) =>
    [...azimuthsDegrees].flatMap((azimuth, row) => {
      const zenith = 90 - elevationsDegrees[row];
      const node =
        (Math.round(zenith / zenithStepDegrees) * 360) / azimuthStepDegrees +
        Math.round(azimuth / azimuthStepDegrees);
      return inSector(azimuth, zenith)
        ? [falsified.layers[0].values[node] - plain.layers[0].values[node]]
        : [];
    }),
  );
  return -differences.reduce((sum, difference) => sum + difference, 0) / differences.length / metres;
}

module.exports = { shareRecovered, withPatternChange, withSectorError };
