import { mkdir, opendir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileErrorReason } from '@skystack/folders';
import { InputError, readAntex, readBlq } from '@skystack/formats';
import { readSources } from '../files';
import type { Configuration } from './configuration';

/** The inbox under the data folder is ours to make; any other folder must exist. */
export async function checkFolder(folder: string, { dataFolder }: Configuration): Promise<void> {
  try {
    if (folder.startsWith(join(dataFolder, 'inbox') + sep)) await mkdir(folder, { recursive: true });
    await (await opendir(folder)).close();
  } catch (error) {
    throw new InputError(fileErrorReason(error), folder);
  }
}

export async function checkProductInputs(configuration: Configuration): Promise<void> {
  await checkFolder(configuration.productFolder, configuration);
  (await readSources(configuration.antexFiles)).forEach(readAntex);
  (await readSources(configuration.loadingFiles)).forEach(readBlq);
}

/** A mistyped path should fail now, before any server starts. */
export async function checkInputs(configuration: Configuration): Promise<void> {
  await checkFolder(configuration.observationFolder, configuration);
  await checkProductInputs(configuration);
}

/** The options that ingest and products share: our own files are never input. */
export function folderOptions(
  folder: string,
  { dataFolder, publishedFolder }: Configuration,
): { folder: string; skippedFolders: string[] } {
  return { folder, skippedFolders: [dataFolder, publishedFolder, join(dataFolder, 'servers')] };
}
