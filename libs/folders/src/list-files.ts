import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';

export interface FoundFile {
  readonly path: string;
  /** The path below the folder, with forward slashes. */
  readonly name: string;
  /** Changes whenever the file may have. */
  readonly stamp: string;
  /** When it was last written or moved. Unlike the time of modification, no tool can set this back. */
  readonly changedMilliseconds: number;
}

/** Hidden files, and the names that download and copy tools give to unfinished ones. */
const IGNORED = /^\.|\.(part|partial|tmp|crdownload|filepart)$|~$|^(thumbs\.db|desktop\.ini)$/i;

export const isIgnoredName = (name: string): boolean => IGNORED.test(name);

/** A path that cannot be examined is still listed, so that whoever reads it reports why. */
export async function findFile(path: string, name: string): Promise<FoundFile> {
  return describeFile(path, name, await stat(path).catch(() => undefined));
}

function describeFile(path: string, name: string, status: Stats | undefined): FoundFile {
  const stamp = status ? `${status.size} ${status.mtimeMs} ${status.ctimeMs}` : 'unreadable';
  return { path, name, stamp, changedMilliseconds: status?.ctimeMs ?? 0 };
}

/** Every file below a folder, in name order. Links are followed, and no folder is entered twice. */
export async function listFiles(
  folder: string,
  skippedFolders: readonly string[] = [],
): Promise<FoundFile[]> {
  const visited = new Set(await Promise.all(skippedFolders.map((path) => realpath(path).catch(() => path))));
  const found: FoundFile[] = [];
  const walk = async (path: string, prefix: string): Promise<void> => {
    for (const entry of (await readdir(path)).filter((name) => !isIgnoredName(name)).sort()) {
      const child = join(path, entry);
      const status = await stat(child).catch(() => undefined);
      if (!status || status.isFile()) found.push(describeFile(child, prefix + entry, status));
      if (!status?.isDirectory()) continue;
      const real = await realpath(child);
      if (visited.has(real)) continue;
      visited.add(real);
      await walk(child, `${prefix}${entry}/`).catch(async () =>
        found.push(await findFile(child, prefix + entry)),
      );
    }
  };
  visited.add(await realpath(folder));
  await walk(folder, '');
  return found;
}

/**
 * The files below those paths that are folders, and the others themselves, each once.
 * @param onUnreadable with it, a path that cannot be listed stops no other
 */
export async function listPaths(
  paths: readonly string[],
  skippedFolders: readonly string[] = [],
  onUnreadable?: (path: string, error: unknown) => void,
): Promise<FoundFile[]> {
  const found = new Map<string, FoundFile>();
  for (const path of paths) {
    try {
      const isFolder = (await stat(path)).isDirectory();
      const files = isFolder ? await listFiles(path, skippedFolders) : [await findFile(path, basename(path))];
      for (const file of files) found.set(file.path, file);
    } catch (error) {
      if (!onUnreadable) throw error;
      onUnreadable(path, error);
    }
  }
  return [...found.values()];
}
