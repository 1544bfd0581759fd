import {
  berneseNumber,
  InputError,
  writeAntex,
  writeBernesePcv,
  type Antex,
  type Calibration,
  type Equipment,
  type SkyMap,
  type Warning,
} from '@skystack/formats';
import {
  interpolateBilinear,
  mjdOfIsoDay,
  ringMeans,
  sampleGrid,
  skyShape,
  yearDayOfMjd,
  type GridShape,
  type PhaseCentre,
} from '@skystack/geodesy';
import {
  findReceiverAntenna,
  ionosphereFreeFactors,
  MERGED_METHOD,
  SEPARATE_METHOD,
  SIGNAL_PLANS,
  withSubstitutes,
  type SignalPlan,
} from '@skystack/ppp';
import { resample } from './resample';

export const FREQUENCY_SPLITS = ['both', 'first'] as const;

export interface ExportOptions {
  readonly format: 'antex' | 'bernese';
  /** With these, the map is merged into its antenna's pattern; a later file wins. */
  readonly mergeInto?: readonly Antex[];
  /** By default the coarsest grid that holds the map, and the antenna's pattern, exactly. */
  readonly grid?: GridShape;
  /** The ionosphere-free value on both frequencies, or all of it on the first, as the thesis does. They are equivalent. */
  readonly split?: (typeof FREQUENCY_SPLITS)[number];
}

export interface ExportedFile {
  readonly text: string;
  /** The usual one for the format. */
  readonly extension: string;
  readonly warnings: readonly Warning[];
}

/** What each frequency takes of an ionosphere-free value. On the first alone it is (f1² − f2²)/f1². */
export function frequencyShares(plan: SignalPlan, split: ExportOptions['split'] = 'both'): [number, number] {
  return split === 'both' ? [1, 1] : [1 / ionosphereFreeFactors(plan)[0], 0];
}

function commonStep(a: number, b: number): number {
  return b < 1e-6 ? Math.round(a * 1e6) / 1e6 : commonStep(b, (a + 1e-9) % b);
}

function gridFor(map: SkyMap, pattern: GridShape | undefined, { format, grid }: ExportOptions): GridShape {
  if (grid) return grid;
  const steps = (['azimuthStepDegrees', 'zenithStepDegrees'] as const).map((axis) =>
    commonStep(map.grid[axis], (pattern ?? map.grid)[axis]),
  );
  const [azimuthStep, zenithStep] = steps.map((step) =>
    format === 'bernese' && !Number.isInteger(step) ? 1 : step,
  );
  return skyShape(azimuthStep, zenithStep);
}

/** The map on each frequency, in the antenna's own azimuth. */
function mapPatterns(map: SkyMap, grid: GridShape, options: ExportOptions): Map<string, Float64Array> {
  const turn = options.mergeInto ? (map.equipment?.orientationDegrees ?? 0) : 0;
  return new Map(
    map.layers.flatMap(({ signal, values }) => {
      const plan = SIGNAL_PLANS.find((candidate) => candidate.signal === signal);
      if (!plan) {
        throw new InputError(
          `the map of ${map.station} has the layer ${signal}, whose frequencies are unknown`,
        );
      }
      const source = { ...map.grid, values };
      const turned = sampleGrid(map.grid, (azimuth, zenith) =>
        interpolateBilinear(source, azimuth + turn, zenith),
      );
      const onGrid = resample({ ...map.grid, values: turned }, grid);
      return frequencyShares(plan, options.split).map(
        (share, band) => [plan.bands[band].antexCode, onGrid.map((value) => share * value)] as const,
      );
    }),
  );
}

function centreOf(offset: PhaseCentre['offset'], grid: GridShape, values: Float64Array): PhaseCentre {
  return { offset, pattern: { ...grid, values }, meanPattern: ringMeans({ ...grid, values }) };
}

function calibrationOf(
  map: SkyMap,
  options: ExportOptions,
  warnings: Warning[],
): Omit<Calibration, 'type' | 'radome' | 'serial'> {
  const comments = [
    `${map.station} ${map.days.at(0) ?? ''} ${map.days.at(-1) ?? ''}`,
    `SKY MAP BY ${map.method.toUpperCase()}, IONOSPHERE-FREE ONLY`,
  ];
  if (!options.mergeInto) {
    const grid = gridFor(map, undefined, options);
    const centres = [...mapPatterns(map, grid, options)].map(
      ([code, values]) => [code, centreOf([0, 0, 0], grid, values)] as const,
    );
    return { method: SEPARATE_METHOD, release: '', comments, phaseCentres: new Map(centres) };
  }

  const { equipment, station } = map;
  if (!equipment) {
    throw new InputError(`the map of ${station} does not name its antenna; give a RINEX file of the station`);
  }
  const entry = findReceiverAntenna(options.mergeInto, equipment, station);
  if (entry.method === MERGED_METHOD) {
    throw new InputError(`the antenna of ${station} already has a map merged into it`, entry.fileName);
  }
  if (entry.radome !== equipment.radome) {
    warnings.push({
      code: 'radome-not-calibrated',
      message: `${station}: the map is merged into the calibration with radome NONE`,
    });
  }

  const centres = withSubstitutes(entry);
  const grid = gridFor(map, [...centres.values()].at(0)?.pattern, options);
  const additions = mapPatterns(map, grid, options);
  const missing = [...additions.keys()].find((code) => !centres.has(code));
  if (missing) {
    throw new InputError(`the antenna ${entry.type} has no calibration of ${missing}`, entry.fileName);
  }
  // In ANTEX all substitutes are written out, or a reader would lend another system GPS's map together with its pattern.
  const written = [...centres].filter(
    ([code]) => options.format === 'antex' || additions.has(code) || entry.phaseCentres().has(code),
  );
  const merged = written.map(([code, { offset, pattern }]) => {
    const values = sampleGrid(grid, (azimuth, zenith) => interpolateBilinear(pattern, azimuth, zenith));
    return [
      code,
      centreOf(
        offset,
        grid,
        values.map((value, node) => value + (additions.get(code)?.[node] ?? 0)),
      ),
    ] as const;
  });
  return { method: MERGED_METHOD, release: entry.release, comments, phaseCentres: new Map(merged) };
}

/** Stations with one type of antenna must stay apart: by serial number where that is enough, else by name. */
function nameOf(
  map: SkyMap,
  all: readonly SkyMap[],
  { format, mergeInto }: ExportOptions,
): Pick<Calibration, 'type' | 'radome' | 'serial'> {
  const keyOf = ({ antennaType, radome, antennaSerial }: Equipment): string =>
    `${antennaType} ${radome} ${format === 'bernese' ? berneseNumber(antennaSerial) : antennaSerial}`;
  const { equipment, station } = map;
  const byName = { type: station, radome: 'NONE', serial: format === 'antex' ? station : '' };
  if (!equipment) return byName;
  const own = { type: equipment.antennaType, radome: equipment.radome, serial: equipment.antennaSerial };
  const isUnique = all.every(
    (other) => other === map || !other.equipment || keyOf(other.equipment) !== keyOf(equipment),
  );
  if (format === 'bernese') return isUnique ? own : byName;
  return mergeInto && isUnique && /[1-9]/.test(own.serial) ? own : { ...own, serial: station };
}

/** Maps of several stations as one antenna file. A merged ANTEX file also has the satellites, and so serves on its own. */
export function exportMaps(maps: readonly SkyMap[], options: ExportOptions): ExportedFile {
  const repeated = maps.find(
    (map, index) => maps.findIndex(({ station }) => station === map.station) !== index,
  );
  if (repeated) {
    throw new InputError(
      `a file holds one map of each station, and there are several of ${repeated.station}`,
    );
  }
  const warnings: Warning[] = [];
  const antennas = maps.map((map) => {
    const calibration = { ...nameOf(map, maps, options), ...calibrationOf(map, options, warnings) };
    const [{ pattern }] = calibration.phaseCentres.values();
    const warn = (code: string, message: string): number =>
      warnings.push({ code, message: `${map.station}: ${message}` });
    if (map.interpolation === 'nearest') {
      warn(
        'map-interpolated',
        'antenna patterns are read bilinearly, and this map was made for the nearest cell',
      );
    }
    if (
      pattern.azimuthStepDegrees > map.grid.azimuthStepDegrees ||
      pattern.zenithStepDegrees > map.grid.zenithStepDegrees
    ) {
      warn(
        'map-averaged',
        `the map is averaged to ${pattern.azimuthStepDegrees}° × ${pattern.zenithStepDegrees}°`,
      );
    }
    if (map.layers.some(({ significant }) => !significant)) {
      warn('map-not-significant', 'the map has not been shown to help on left-out days');
    }
    return calibration;
  });
  const title = options.mergeInto
    ? 'ANTENNA CALIBRATIONS WITH SKY MAPS MERGED INTO THEM'
    : "SKY MAPS, TO APPLY ON TOP OF THE ANTENNA'S CALIBRATION";
  if (options.format === 'bernese') {
    const model = antennas[0].release.replace(/_.*/, '') || 'STACK';
    // Bernese names a PCV file's extension after the frame of its antenna model.
    const frame = /^IG.(\d\d)/.exec(model)?.[1];
    return {
      text: writeBernesePcv(antennas, title, model),
      extension: frame ? `I${frame}` : 'PCV',
      warnings,
    };
  }

  const satellites = (options.mergeInto ?? [])
    .toReversed()
    .flatMap(({ entries }) => entries.filter(({ satellite }) => satellite));
  const distinct = satellites.filter(
    (entry) =>
      satellites.find(
        ({ satellite, validFrom }) => satellite === entry.satellite && validFrom === entry.validFrom,
      ) === entry,
  );
  return {
    text: writeAntex([...distinct.map((entry) => entry.text()), ...antennas], [title]),
    extension: 'atx',
    warnings,
  };
}

/** Such as STACK13121-13130: the first and last day that the maps were built from. */
export function exportName(maps: readonly SkyMap[]): string {
  const days = maps.flatMap((map) => map.days).sort();
  const ends = [...days.slice(0, 1), ...days.slice(-1)].map((day) => yearDayOfMjd(mjdOfIsoDay(day)));
  return `STACK${ends.map(({ year, dayOfYear }) => year.slice(2) + dayOfYear).join('-')}`;
}
