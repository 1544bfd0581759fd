import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';

const PIPE_CHUNK_BYTES = 1 << 16;
const FILE_CHUNK_BYTES = 1 << 18;

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6)} MB`;

function requireSize(size: number, largestBytes: number): void {
  if (size <= largestBytes) return;
  throw new Error(`the file has ${megabytes(size)}, and the limit is ${megabytes(largestBytes)}`);
}

/** A regular file, refused unread if it is too large. */
export async function readWithin(path: string, largestBytes: number): Promise<Buffer> {
  requireSize((await stat(path)).size, largestBytes);
  return readFile(path);
}

/** Through a small buffer: on virtual machines, fresh memory is much slower to fill from the kernel. */
function fill(descriptor: number, target: Buffer): Buffer {
  const chunk = Buffer.allocUnsafe(Math.min(target.length, FILE_CHUNK_BYTES));
  let size = 0;
  for (let count = 1; count > 0 && size < target.length; size += count) {
    count = readSync(descriptor, chunk, 0, Math.min(chunk.length, target.length - size), null);
    chunk.copy(target, size, 0, count);
  }
  return target.subarray(0, size);
}

/** Also a pipe, whose size shows only as it is read. */
export function readWithinSync(path: string, largestBytes: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const status = fstatSync(descriptor);
    requireSize(status.size, largestBytes);
    if (status.isFile() && status.size > 0) return fill(descriptor, Buffer.allocUnsafe(status.size));
    const chunks: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(PIPE_CHUNK_BYTES);
    for (let size = 0; size <= largestBytes;) {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    throw new Error(`it goes on past the limit of ${megabytes(largestBytes)}`);
  } finally {
    closeSync(descriptor);
  }
}
