import { constants, gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { decode as bunzip } from 'seek-bzip';
import { InputError } from '../problems';
import { uncompress } from './unix-compress';

/** A file's bytes, compressed or not. The name is used in messages. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The compressed stream that these bytes came from ended early. */
  readonly truncated?: boolean;
}

export interface UnpackedFile extends SourceFile {
  readonly bytes: Buffer;
  readonly truncated: boolean;
}

interface Container {
  readonly name: string;
  readonly magic: readonly number[];
  readonly open: (bytes: Buffer) => { bytes: Buffer; truncated?: boolean };
}

const DEEPEST_NESTING = 4;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function openGzip(packed: Buffer): { bytes: Buffer; truncated?: boolean } {
  // The trailer states the size; with it the output is written once, not gathered from pieces.
  const stated = packed.length > 18 ? packed.readUInt32LE(packed.length - 4) : 0;
  const chunkSize = Math.max(65_536, Math.min(stated + 1, packed.length * 20));
  try {
    return { bytes: gunzipSync(packed, { chunkSize }) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
    return { bytes: gunzipSync(packed, { finishFlush: constants.Z_SYNC_FLUSH }), truncated: true };
  }
}

function openZip(packed: Buffer): { bytes: Buffer } {
  const entries = Object.entries(
    unzipSync(packed, { filter: ({ name }) => !/\/$|(^|\/)(\.|__MACOSX\/)/.test(name) }),
  );
  if (entries.length !== 1) throw new Error(`it holds ${entries.length} files, and one is expected`);
  return { bytes: asBuffer(entries[0][1]) };
}

const CONTAINERS: readonly Container[] = [
  { name: 'gzip', magic: [0x1f, 0x8b], open: openGzip },
  { name: 'Unix compress', magic: [0x1f, 0x9d], open: (packed) => ({ bytes: uncompress(packed) }) },
  { name: 'zip', magic: [0x50, 0x4b, 0x03, 0x04], open: openZip },
  {
    name: 'bzip2',
    magic: [0x42, 0x5a, 0x68],
    open: (packed) => ({ bytes: bunzip(packed, undefined, true) }),
  },
];

function startsWith(bytes: Buffer, magic: readonly number[]): boolean {
  return magic.every((byte, index) => bytes[index] === byte);
}

/** Removes compression, which is recognised by content, and a byte-order mark. Plain text passes through. */
export function unpack(file: SourceFile): UnpackedFile {
  let bytes = asBuffer(file.bytes);
  let truncated = file.truncated ?? false;
  for (let depth = 0; ; depth++) {
    const container = CONTAINERS.find(({ magic }) => startsWith(bytes, magic));
    if (!container) break;
    if (depth === DEEPEST_NESTING) {
      throw new InputError(`compressed more than ${depth} times over`, file.name);
    }
    try {
      const opened = container.open(bytes);
      bytes = opened.bytes;
      truncated ||= opened.truncated ?? false;
    } catch (error) {
      throw new InputError(
        `cannot unpack the ${container.name} data: ${(error as Error).message}`,
        file.name,
      );
    }
  }
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) bytes = bytes.subarray(3);
  return { name: file.name, bytes, truncated };
}

/** For files of which a part is of no use. */
export function unpackWhole(file: SourceFile): UnpackedFile {
  const unpacked = unpack(file);
  if (unpacked.truncated) {
    throw new InputError('the compressed data is cut short; fetch the file again', file.name);
  }
  return unpacked;
}
