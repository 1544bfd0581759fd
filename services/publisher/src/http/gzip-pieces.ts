import { promisify } from 'node:util';
import { constants, crc32, deflateRaw, deflateRawSync } from 'node:zlib';
import type { TextPiece } from '@skystack/formats';

/** RFC 1952: deflate, no name and no time, from an unknown system. */
const HEADER = Buffer.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

/** A shorter one packs better among its neighbours. */
const SHORTEST_PIECE = 20_000;

/** As UTF-8. Long pieces of bytes stay themselves, and all between them is joined. */
export function encodePieces(pieces: readonly TextPiece[]): Uint8Array[] {
  const encoded: Uint8Array[] = [];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string' || piece.length < SHORTEST_PIECE) text += piece.toString();
    else {
      encoded.push(Buffer.from(text), piece);
      text = '';
    }
  }
  return [...encoded, Buffer.from(text)].filter(({ length }) => length > 0);
}

async function deflatePiece(piece: Uint8Array): Promise<Buffer> {
  const chunkSize = constants.Z_MIN_CHUNK + piece.length;
  // A pattern's rows are long, so here the full window is the quickest.
  const options = { level: constants.Z_BEST_SPEED, chunkSize, finishFlush: constants.Z_SYNC_FLUSH };
  return piece.length < SHORTEST_PIECE
    ? deflateRawSync(piece, options)
    : promisify(deflateRaw)(piece, options);
}

/**
 * Gzip of the joined pieces, part by part, where one that comes again is compressed only once. Each ends on a whole byte
 * and refers to nothing before it, so together they make one member: browsers read no second.
 */
export async function* gzipPieces(pieces: readonly Uint8Array[]): AsyncGenerator<Buffer> {
  // The long ones all at once, on zlib's threads.
  const long = [...new Set(pieces)].filter(({ length }) => length >= SHORTEST_PIECE);
  const known = new Map(long.map((piece) => [piece, deflatePiece(piece)]));
  let [checksum, size] = [0, 0];
  yield HEADER;
  for (const piece of pieces) {
    checksum = crc32(piece, checksum);
    size += piece.length;
    yield await (known.get(piece) ?? deflatePiece(piece));
  }
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum);
  trailer.writeUInt32LE(size >>> 0, 4);
  yield Buffer.concat([deflateRawSync(''), trailer]);
}
