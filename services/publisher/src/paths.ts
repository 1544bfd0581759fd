import { basename, join } from 'node:path';
import type { StoredFile } from '@skystack/events';

interface ResultKey {
  readonly jobId: string;
  readonly station: string;
  readonly day: string;
}

/** Where a current result's file is. */
export function publishedPath(folder: string, { station, day }: ResultKey, file: StoredFile): string {
  return join(folder, station, day, basename(file.name));
}

export function supersededFolder(folder: string, { station, day, jobId }: ResultKey): string {
  return join(folder, station, day, 'superseded', jobId.slice(0, 12));
}

export function supersededPath(folder: string, result: ResultKey, file: StoredFile): string {
  return join(supersededFolder(folder, result), basename(file.name));
}
