// Shared by the tests, which see the libraries' sources, and the benchmarks, which see their builds.

/** The fixed arcs whose integers differ from the simulator's by other than what most of their group's do. */
function wronglyFixed(arcs, trueEpochs) {
  const bySecond = new Map(trueEpochs.map(({ time, satellites }) => [time % 86_400, satellites]));
  const fixed = arcs
    .filter(({ integers }) => integers)
    .map((arc) => {
      const { cycles } = bySecond.get(arc.first).find(({ satellite }) => satellite === arc.satellite);
      return { ...arc, offset: arc.integers.cycles.map((count, band) => count - cycles[band]).join() };
    });
  return fixed.filter(({ integers, offset }) => {
    const group = fixed.filter((other) => other.integers.group === integers.group);
    return 2 * group.filter((other) => other.offset === offset).length <= group.length;
  });
}

module.exports = { wronglyFixed };
