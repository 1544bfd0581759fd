import { readResidualCsv, writeSkyMap } from '@skystack/formats';
import { buildMap } from '@skystack/stacking';
import { readSources, writeOutput } from '../files';
import { mapSettingsOf, type MapFlags } from '../options';
import { mapSummary, mapText } from '../output/map-text';
import { printResult } from '../output/table';

export async function stack(
  paths: string[],
  flags: MapFlags & { out: string; json?: boolean },
): Promise<void> {
  const settings = mapSettingsOf(flags);
  const map = buildMap((await readSources([...new Set(paths)])).map(readResidualCsv), settings);
  await writeOutput(flags.out, writeSkyMap(map));
  printResult(
    flags.json,
    { file: flags.out, ...mapSummary(map) },
    () => `${mapText(map)}\nWritten to ${flags.out}`,
  );
}
