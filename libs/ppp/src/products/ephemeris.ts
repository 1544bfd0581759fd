import type { ClockSeries, RinexClock, Sp3 } from '@skystack/formats';
import { gpsSecondsOfMjd, Orbit, SatelliteClock, type OrbitSample } from '@skystack/geodesy';

/** Orbits and clocks by satellite, with times in seconds of the day. */
export interface Ephemeris {
  readonly orbits: ReadonlyMap<string, Orbit>;
  readonly clocks: ReadonlyMap<string, SatelliteClock>;
  /** The times that have clock samples. */
  readonly clockTimes: Float64Array;
}

/** @param orbitFiles the day's own first: it wins where they overlap */
export function buildEphemeris(
  orbitFiles: readonly Sp3[],
  clockFile: RinexClock | undefined,
  mjd: number,
): Ephemeris {
  const origin = gpsSecondsOfMjd(mjd);
  const [own] = orbitFiles;
  const orbits = new Map<string, Orbit>();
  for (const satellite of own.tracks.keys()) {
    orbits.set(satellite, new Orbit(orbitSamples(orbitFiles, satellite, origin), own.interval));
  }

  // Clocks are never joined across days: each day's have their own datum.
  const series =
    clockFile?.satellites ??
    new Map(
      [...own.tracks].map(([satellite, track]) => [satellite, { times: own.times, offsets: track.clocks }]),
    );
  const clocks = new Map<string, SatelliteClock>();
  for (const [satellite, { times, offsets }] of series) {
    const own = inOrder({ times, offsets });
    if (own.times.length > 0) {
      clocks.set(
        satellite,
        new SatelliteClock(
          own.times.map((time) => time - origin),
          own.offsets,
        ),
      );
    }
  }
  return { orbits, clocks, clockTimes: (clockFile ?? own).times.map((time) => time - origin) };
}

/** Without missing and repeated samples. */
function inOrder({ times, offsets }: ClockSeries): ClockSeries {
  let good = 0;
  while (
    good < times.length &&
    !Number.isNaN(offsets[good]) &&
    (good === 0 || times[good] > times[good - 1])
  ) {
    good++;
  }
  if (good === times.length) return { times, offsets };
  const order = Array.from(times.keys())
    .filter((index) => !Number.isNaN(offsets[index]))
    .sort((a, b) => times[a] - times[b])
    .filter((index, place, sorted) => place === 0 || times[index] !== times[sorted[place - 1]]);
  return {
    times: Float64Array.from(order, (index) => times[index]),
    offsets: Float64Array.from(order, (index) => offsets[index]),
  };
}

function orbitSamples(files: readonly Sp3[], satellite: string, origin: number): OrbitSample[] {
  const samples: OrbitSample[] = [];
  const ownTimes = files[0].times;
  for (const { times, tracks } of files) {
    const track = tracks.get(satellite);
    if (!track) continue;
    times.forEach((time, epoch) => {
      const [x, y, z] = [
        track.positions[3 * epoch],
        track.positions[3 * epoch + 1],
        track.positions[3 * epoch + 2],
      ];
      const overlaps = times !== ownTimes && time >= ownTimes[0] && time <= ownTimes[ownTimes.length - 1];
      if (!overlaps && !Number.isNaN(x)) {
        samples.push({ time: time - origin, position: [x, y, z], manoeuvre: track.manoeuvres[epoch] === 1 });
      }
    });
  }
  return samples.sort((a, b) => a.time - b.time);
}
