import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface FoundFile {
  readonly path: string;
  /** The path below the folder, with forward slashes. */
  readonly name: string;
  /** Changes whenever the file may have. */
  readonly stamp: string;
  readonly modifiedMilliseconds: number;
}

/** Hidden files, and the names that download and copy tools give to unfinished ones. */
const IGNORED = /^\.|\.(part|partial|tmp|crdownload|filepart)$|~$|^(thumbs\.db|desktop\.ini)$/i;

/** A path that cannot be examined is still listed, so that whoever reads it reports why. */
export async function findFile(path: string, name: string): Promise<FoundFile> {
  const status = await stat(path).catch(() => undefined);
  const stamp = status ? `${status.size} ${status.mtimeMs} ${status.ctimeMs}` : 'unreadable';
  return { path, name, stamp, modifiedMilliseconds: status?.mtimeMs ?? 0 };
}

/** Every file below a folder, in name order. Links are followed, and no folder is entered twice. */
export async function listFiles(
  folder: string,
  skippedFolders: readonly string[] = [],
): Promise<FoundFile[]> {
  const visited = new Set(await Promise.all(skippedFolders.map((path) => realpath(path).catch(() => path))));
  const found: FoundFile[] = [];
  const walk = async (path: string, prefix: string): Promise<void> => {
    for (const entry of (await readdir(path)).filter((name) => !IGNORED.test(name)).sort()) {
      const child = join(path, entry);
      const status = await stat(child).catch(() => undefined);
      if (!status || status.isFile()) found.push(await findFile(child, prefix + entry));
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
