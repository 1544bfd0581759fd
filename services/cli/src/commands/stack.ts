import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { readResidualCsv, writeSkyMap } from '@skystack/formats';
import { buildMap, resolveMapSettings } from '@skystack/stacking';
import { readSources, writeOutput } from '../files';
import { givenMapSettings, type MapFlags } from '../map-options';
import { usable } from '../options';
import { mapSummary, mapText } from '../output/map-text';
import { printResult } from '../output/table';

export async function stack(
  paths: string[],
  flags: MapFlags & { out: string; json?: boolean },
): Promise<void> {
  const settings = usable(() => resolveMapSettings(givenMapSettings(flags)));
  const files = await readSources(paths);
  const sources = files.map(({ name, bytes }) => ({
    hash: createHash('sha256').update(bytes).digest('hex'),
    name: basename(name),
  }));
  const map = buildMap(files.map(readResidualCsv), settings, { sources });
  await writeOutput(flags.out, writeSkyMap(map));
  printResult(
    flags.json,
    { file: flags.out, ...mapSummary(map) },
    () => `${mapText(map)}\nWritten to ${flags.out}`,
  );
}
