// Shared by the tests, which see the libraries' sources, and the benchmarks, which see their builds.
const { basename } = require('node:path');

/** A simulated file as the readers take it. */
const sourceOf = ({ path, text }) => ({ name: basename(path), bytes: Buffer.from(text()) });

/** The product files of each day of a simulation, with the day's MJD. One day is made at a time. */
function* productSets(simulation) {
  const [antex, loading] = simulation.modelFiles().map(sourceOf);
  for (let day = 0; day < simulation.settings.days; day++) {
    const [orbit, clock, rotation, ...biases] = simulation.productFiles(day).map(sourceOf);
    const files = {
      orbits: [orbit],
      clocks: [clock],
      rotation: [rotation],
      biases,
      auxiliary: [],
      antex: [antex],
      loading: [loading],
      warnings: [],
    };
    yield { files, mjd: simulation.settings.firstMjd + day };
  }
}

module.exports = { productSets, sourceOf };
