import type { SystemMultipath } from '@skystack/formats';
import { azimuthOf, DEGREE, elevationOf, lastIndexAtOrBelow, unsetVector } from '@skystack/geodesy';
import { strengthCode } from '@skystack/gnss';
import type { Tracking, TrackingSky } from '@skystack/solutions';
import type { Arc, CleanedDay } from '../cleaning/arcs';
import type { SolveContext } from '../context/context';
import { viewpointAt, writeDirection, type Viewpoint } from '../observations/direction';
import type { Site } from '../observations/site';
import { isExcluded } from '../observations/systems';

const STEPS = { azimuthStepDegrees: 15, elevationStepDegrees: 10 };
const COLUMNS = 360 / STEPS.azimuthStepDegrees;
const RINGS = 90 / STEPS.elevationStepDegrees;
/** Seconds between the looks at who is in the sky and who is tracked. */
const CENSUS_INTERVAL = 300;

const cellOf = (azimuthDegrees: number, elevationDegrees: number): number =>
  COLUMNS * Math.min(RINGS - 1, Math.floor(elevationDegrees / STEPS.elevationStepDegrees) | 0) +
  ((Math.floor(azimuthDegrees / STEPS.azimuthStepDegrees) | 0) % COLUMNS);

/** Sums by cell, and in one more place those of the whole sky. */
class Tally {
  readonly counts = new Float64Array(COLUMNS * RINGS + 1);
  readonly sums = new Float64Array(COLUMNS * RINGS + 1);

  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    this.counts[cell]++;
    this.sums[cell] += value;
    this.counts[COLUMNS * RINGS]++;
    this.sums[COLUMNS * RINGS] += value;
  }

  means(decimals: number, power = 1): (number | null)[] {
    return Array.from(this.counts, (count, cell) =>
      count > 0 ? Number(((this.sums[cell] / count) ** power).toFixed(decimals)) : null,
    );
  }
}

function multipathTally(systems: readonly SystemMultipath[], arcs: readonly Arc[], band: number): Tally {
  const tally = new Tally();
  for (const { system, satellites, azimuthsDegrees, zenithsDegrees, codes } of systems) {
    const own = arcs.filter(({ pass }) => pass.plan.system === system);
    const columns = new Map(
      own.map(({ pass }) => [Number(pass.satellite.slice(1)), codes.get(pass.rangeCodes[band])]),
    );
    for (let row = 0; row < satellites.length;) {
      const satellite = satellites[row];
      for (
        const column = columns.get(satellite);
        row < satellites.length && satellites[row] === satellite;
        row++
      ) {
        if (column) {
          tally.add(cellOf(azimuthsDegrees[row], 90 - zenithsDegrees[row]), column[row] * column[row]);
        }
      }
    }
  }
  return tally;
}

/** The signal strength at that time, or undefined if no arc has the time. */
function strengthAt(arcs: readonly Arc[], time: number): number | undefined {
  for (const { pass, start, end } of arcs) {
    if (time < pass.times[start] || time > pass.times[end - 1]) continue;
    const row = lastIndexAtOrBelow(pass.times, time);
    if (pass.times[row] === time) return pass.recorded(strengthCode(pass.phaseCodes[0]), row) || NaN;
  }
  return undefined;
}

/** The epochs of the census. One that the files lack counts against every satellite. */
function censusTimes({ day: { times } }: CleanedDay, { settings }: SolveContext): number[] {
  const census = [];
  for (let time = 3600 * settings.startHours; time < 3600 * settings.endHours; time += CENSUS_INTERVAL) {
    const first = times[lastIndexAtOrBelow(times, time - 1) + 1];
    census.push(first < time + CENSUS_INTERVAL - 1 ? first : time);
  }
  return census;
}

export function trackingOf(
  cleaned: CleanedDay,
  multipath: readonly SystemMultipath[],
  site: Site,
  context: SolveContext,
): { tracking: Tracking; trackingSky: TrackingSky } {
  const { products, settings } = context;
  const direction = unsetVector();
  const cellAt = (satellite: string, viewpoint: Viewpoint): number | undefined => {
    if (!writeDirection(viewpoint, products.orbits.get(satellite), direction) || direction[2] < 0) {
      return undefined;
    }
    const elevation = elevationOf(direction);
    if (elevation < settings.cutoffDegrees * DEGREE) return undefined;
    return cellOf(azimuthOf(direction) / DEGREE, elevation / DEGREE);
  };
  const [seen, strength, slips] = [new Tally(), new Tally(), new Tally()];
  const viewpoints = censusTimes(cleaned, context).map((time) => viewpointAt(site, time));
  for (const satellite of products.orbits.keys()) {
    if (!multipath.some(({ system }) => satellite.startsWith(system)) || isExcluded(satellite, context)) {
      continue;
    }
    const arcs = cleaned.arcs.filter(({ pass }) => pass.satellite === satellite);
    for (const viewpoint of viewpoints) {
      const cell = cellAt(satellite, viewpoint);
      if (cell === undefined) continue;
      const value = strengthAt(arcs, viewpoint.time);
      seen.add(cell, Number(value !== undefined));
      strength.add(cell, value ?? NaN);
    }
  }
  for (const { satellite, epoch } of cleaned.slips) {
    const cell = cellAt(satellite, viewpointAt(site, cleaned.day.times[epoch]));
    if (cell !== undefined) slips.add(cell, 1);
  }
  const [mp1, mp2] = [0, 1].map((band) => multipathTally(multipath, cleaned.arcs, band).means(3, 0.5));
  const lists = Object.entries({
    mp1,
    mp2,
    strength: strength.means(1),
    slips: Array.from(slips.counts, (count, cell) => (count + seen.counts[cell] > 0 ? count : null)),
    completeness: seen.means(3),
  });
  return {
    tracking: Object.fromEntries(lists.map(([name, list]) => [name, list.at(-1)])) as unknown as Tracking,
    trackingSky: {
      ...STEPS,
      ...Object.fromEntries(lists.map(([name, list]) => [name, list.slice(0, -1)])),
    } as TrackingSky,
  };
}
