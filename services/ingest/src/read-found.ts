import { fileErrorReason, findFile, readWithin, type FoundFile } from '@skystack/folders';
import { LARGEST_FILE_BYTES } from '@skystack/formats';

/** Undefined if the file has changed or gone since it was found: the next scan will see to it. */
export async function readFound({
  path,
  name,
  stamp,
}: FoundFile): Promise<{ bytes: Buffer } | { refusal: string } | undefined> {
  const outcome = await readWithin(path, LARGEST_FILE_BYTES).then(
    (bytes) => ({ bytes }),
    (error: unknown) => ({ refusal: `${name}: ${fileErrorReason(error)}` }),
  );
  return (await findFile(path, name)).stamp === stamp ? outcome : undefined;
}
