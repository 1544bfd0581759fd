import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  distinctEquipment,
  identifyStation,
  InputError,
  readAntex,
  readObservations,
  readSkyMap,
  writeMapCsv,
  type Observations,
  type SkyMap,
} from '@skystack/formats';
import { skyShape } from '@skystack/geodesy';
import { sameStation } from '@skystack/ppp';
import {
  dividesEvenly,
  exportMaps,
  exportName,
  type ExportedFile,
  type ExportOptions,
} from '@skystack/stacking';
import { UsageError } from '../errors';
import { readSources, writeOutput } from '../files';
import { counted, printResult } from '../output/table';

export const EXPORT_FORMATS = ['antex', 'bernese', 'csv'] as const;
type Format = (typeof EXPORT_FORMATS)[number];

interface Flags {
  readonly out: string;
  readonly format?: Format;
  readonly merge?: boolean;
  readonly antex?: string[];
  readonly obs?: string[];
  readonly cell?: number[];
  readonly frequencies?: ExportOptions['split'];
  readonly json?: boolean;
}

function formatOf({ format, out }: Flags): Format {
  return (
    format ?? (/\.csv(\.gz)?$/i.test(out) ? 'csv' : /\.(pcv|i\d\d)(\.gz)?$/i.test(out) ? 'bernese' : 'antex')
  );
}

function checkFlags({ merge, antex, cell, frequencies }: Flags, format: Format): void {
  if (Boolean(merge) !== Boolean(antex)) {
    throw new UsageError(
      '--merge and --antex go together: the map is merged into the calibration in that file',
    );
  }
  if (format === 'csv' && (merge || cell || frequencies)) {
    throw new UsageError('CSV holds the map as it is: --merge, --cell and --frequencies do not apply');
  }
  if (cell && !(dividesEvenly(cell[0], 360) && dividesEvenly(cell[1], 90))) {
    throw new UsageError('--cell must be divisors of 360° and 90°');
  }
}

function withEquipment(map: SkyMap, observations: readonly Observations[]): SkyMap {
  const own = observations.filter((file) => sameStation(identifyStation(file).station, map.station));
  const equipment = distinctEquipment([
    ...(map.equipment ? [map.equipment] : []),
    ...own.flatMap((file) => file.equipment.map((span) => span.equipment)),
  ]);
  if (equipment.length > 1) {
    throw new InputError(
      `the map and the RINEX files of ${map.station} name more than one antenna or receiver`,
    );
  }
  return { ...map, equipment: equipment.at(0) };
}

export async function exportCommand(paths: string[], flags: Flags): Promise<void> {
  const format = formatOf(flags);
  checkFlags(flags, format);
  const observations = (await readSources(flags.obs)).map((file) => readObservations(file, () => false));
  const maps = (await readSources(paths)).map((file) => withEquipment(readSkyMap(file), observations));
  const mergeInto = flags.merge ? (await readSources(flags.antex)).map(readAntex) : undefined;
  const grid = flags.cell && skyShape(flags.cell[0], flags.cell[1]);
  const { text, extension, warnings }: ExportedFile =
    format === 'csv'
      ? { text: writeMapCsv(maps), extension: 'csv', warnings: [] }
      : exportMaps(maps, { format, mergeInto, grid, split: flags.frequencies });

  const isFolder = /[\\/]$/.test(flags.out) || statSync(flags.out, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(flags.out, `${exportName(maps)}.${extension}`) : flags.out;
  await writeOutput(file, text);
  printResult(
    flags.json,
    { file, format, merged: Boolean(mergeInto), stations: maps.map(({ station }) => station), warnings },
    () =>
      [
        `${counted(maps.length, mergeInto ? 'merged antenna' : 'map')} written to ${file}`,
        ...warnings.map(({ message }) => `Warning: ${message}`),
      ].join('\n'),
  );
}
