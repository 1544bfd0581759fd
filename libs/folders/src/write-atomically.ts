import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Readers see the old file or the whole new one, never a part. Missing folders are made. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  mode = 0o666,
): Promise<void> {
  // With a fixed name, the draft that a killed process leaves behind goes at the next try.
  const draft = join(dirname(path), `.${basename(path)}.tmp`);
  const write = (): Promise<void> => writeFile(draft, content, { mode, flag: 'wx', flush: true });
  try {
    await write().catch(async () => {
      await mkdir(dirname(path), { recursive: true });
      await rm(draft, { force: true });
      await write();
    });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}
