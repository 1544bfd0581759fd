import {
  describeEquipment,
  detectFormat,
  FORMAT_NAMES,
  identifyStation,
  InputError,
  readAntex,
  readBlq,
  readErp,
  readObservations,
  readResidualCsv,
  readRinexClock,
  readSkyMap,
  readSp3,
  readStationHistories,
  resultOrRefusal,
  unpack,
  type Format,
  type UnpackedFile,
  type Warning,
} from '@skystack/formats';
import { gpsSecondsOfMjd, isoTimeOfGpsSeconds } from '@skystack/geodesy';
import { readBiases, readSolution } from '@skystack/ppp';
import { readSource } from '../files';
import { mapSummary } from '../output/map-text';
import { formatTable, printResult } from '../output/table';

type Facts = Record<string, unknown>;

function span(times: ArrayLike<number>, origin = 0): Facts {
  const sorted = Float64Array.from(times).sort();
  if (sorted.length === 0) return { epochs: 0 };
  const steps = sorted
    .slice(1)
    .map((time, index) => time - sorted[index])
    .sort();
  return {
    epochs: sorted.length,
    first: isoTimeOfGpsSeconds(origin + sorted[0]),
    last: isoTimeOfGpsSeconds(origin + sorted[sorted.length - 1]),
    interval: steps.length > 0 ? Number(steps[steps.length >> 1].toFixed(3)) : null,
  };
}

function census(satellites: Iterable<string>): Facts {
  const distinct = [...new Set(satellites)].sort();
  const systems: Record<string, number> = {};
  for (const [system] of distinct) {
    systems[system] = distinct.filter((satellite) => satellite.startsWith(system)).length;
  }
  return { satellites: distinct.length, systems };
}

function observationFacts(file: UnpackedFile): Facts {
  const observations = readObservations(file);
  const identity = resultOrRefusal(() => identifyStation(observations));
  const warnings: Warning[] =
    'result' in identity
      ? identity.result.warnings
      : [{ code: 'station-unknown', message: identity.refusal }];
  return {
    version: observations.version,
    hatanaka: observations.hatanaka,
    station: 'result' in identity ? identity.result.station : null,
    ...span(observations.times, gpsSecondsOfMjd(observations.originMjd)),
    ...census(observations.tracks.keys()),
    observationTypes: Object.fromEntries(
      [...observations.observationCodes].map(([system, codes]) => [system, codes.join(' ')]),
    ),
    equipment: observations.equipment.map(({ equipment }) => describeEquipment(equipment)),
    warnings: [...observations.warnings, ...warnings],
  };
}

function biasFacts(file: UnpackedFile): Facts {
  const { agency, records } = readBiases(file);
  const codes = records.map(({ code, referenceCode }) => (referenceCode ? `${code}-${referenceCode}` : code));
  return {
    agency,
    biases: records.length,
    ...census(records.map(({ satellite }) => satellite)),
    codes: [...new Set(codes)].sort().join(' '),
  };
}

function historyFacts(file: UnpackedFile): Facts {
  const histories = readStationHistories(file);
  const equipment = histories.flatMap(({ station, intervals }) =>
    intervals.map(({ from, to, equipment: setUp }) => {
      const until = to === null ? 'now' : isoTimeOfGpsSeconds(to);
      return `${station} ${isoTimeOfGpsSeconds(from)} to ${until}: ${describeEquipment(setUp)}`;
    }),
  );
  return { stations: histories.length, equipment };
}

const INSPECTORS: Partial<Record<Format, (file: UnpackedFile) => Facts>> = {
  'rinex-observation': observationFacts,
  sp3: (file) => {
    const { version, agency, frame, times, tracks } = readSp3(file);
    return { version, agency, frame, ...span(times), ...census(tracks.keys()) };
  },
  'rinex-clock': (file) => {
    const { version, agency, times, satellites } = readRinexClock(file);
    return { version, agency, ...span(times), ...census(satellites.keys()) };
  },
  antex: (file) => {
    const { version, entries } = readAntex(file);
    const frequencies = new Set(entries.flatMap((entry) => [...entry.phaseCentres().keys()]));
    const satelliteAntennas = entries.filter(({ satellite }) => satellite).length;
    const releases = [...new Set(entries.map(({ release }) => release))].filter(Boolean);
    return {
      version,
      releases,
      receiverAntennas: entries.length - satelliteAntennas,
      satelliteAntennas,
      frequencies: [...frequencies].sort().join(' '),
    };
  },
  blq: (file) => ({ sites: readBlq(file).sites.length }),
  erp: (file) => span(readErp(file).records.map(({ mjd }) => gpsSecondsOfMjd(mjd))),
  'site-log': historyFacts,
  'bernese-sta': historyFacts,
  dcb: biasFacts,
  'bias-sinex': biasFacts,
  'residual-csv': (file) => {
    const { station, times, satellites, used } = readResidualCsv(file);
    return {
      station,
      residuals: used.length,
      used: used.filter(Boolean).length,
      ...span([...new Set(times)]),
      ...census(satellites),
    };
  },
  'skystack-map': (file) => mapSummary(readSkyMap(file)),
  'skystack-solution': (file) => {
    const { station, day, simulated, frame, position, phase, warnings } = readSolution(file);
    return { station, day, simulated, frame, xyz: position.xyz, phase, warnings };
  },
};

function linesOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(linesOf);
  if (typeof value !== 'object' || value === null) {
    return value === undefined ? [] : [typeof value === 'string' ? value : JSON.stringify(value)];
  }
  if ('message' in value) return linesOf(value.message);
  return Object.entries(value).map(([name, entry]) => `${name}: ${linesOf(entry).join(', ')}`);
}

export async function inspect(path: string, flags: { json?: boolean }): Promise<void> {
  const file = unpack(await readSource(path));
  const format = detectFormat(file);
  const inspector = INSPECTORS[format];
  if (!inspector) {
    const unread = format === 'unknown' ? '' : ', which Skystack does not read';
    throw new InputError(
      format === 'empty' ? 'the file is empty' : `the file holds ${FORMAT_NAMES[format]}${unread}`,
      path,
    );
  }
  const facts = { file: path, format, ...inspector(file) };
  const label = (name: string): string =>
    name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  printResult(flags.json, facts, () =>
    formatTable(
      Object.entries(facts).flatMap(([name, value]) =>
        linesOf(value).map((line, index) => [index === 0 ? label(name) : '', line]),
      ),
    ),
  );
}
