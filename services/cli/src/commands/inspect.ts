import { inspectFile } from '@skystack/analysis';
import { readSkyMap } from '@skystack/formats';
import { readSource } from '../files';
import { inspectionText } from '../output/inspection-text';
import { mapSummary } from '../output/map-text';
import { printResult } from '../output/table';

export async function inspect(path: string, flags: { json?: boolean }): Promise<void> {
  const facts = inspectFile(await readSource(path), {
    'skystack-map': (file) => mapSummary(readSkyMap(file)),
  });
  printResult(flags.json, { file: path, ...facts }, () => inspectionText({ file: path, ...facts }));
}
