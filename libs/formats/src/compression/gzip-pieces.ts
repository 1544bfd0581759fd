import { constants, crc32, deflateRawSync } from 'node:zlib';
import { QUICK_DEFLATE } from './quick-deflate';

/** RFC 1952: deflate, no name and no time, from an unknown system. */
const HEADER = Buffer.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

/** A shorter one packs better among its neighbours. */
const SHORTEST_PIECE = 20_000;

function withShortOnesJoined(pieces: readonly string[]): string[] {
  const joined = [''];
  for (const piece of pieces) {
    if (piece.length < SHORTEST_PIECE) joined[joined.length - 1] += piece;
    else joined.push(piece, '');
  }
  return joined.filter(Boolean);
}

/**
 * Gzip of the joined pieces, where one that comes again is compressed only once. Each ends on a whole byte and refers
 * to nothing before it, so together they make one member: browsers read no second.
 */
export function gzipPieces(pieces: readonly string[]): Buffer {
  const known = new Map<string, { plain: Buffer; packed: Buffer }>();
  const parts: Buffer[] = [HEADER];
  let [checksum, size] = [0, 0];
  for (const piece of withShortOnesJoined(pieces)) {
    let own = known.get(piece);
    if (!own) {
      const plain = Buffer.from(piece);
      const chunkSize = constants.Z_MIN_CHUNK + plain.length;
      const options = { ...QUICK_DEFLATE, chunkSize, finishFlush: constants.Z_SYNC_FLUSH };
      known.set(piece, (own = { plain, packed: deflateRawSync(plain, options) }));
    }
    parts.push(own.packed);
    checksum = crc32(own.plain, checksum);
    size += own.plain.length;
  }
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum);
  trailer.writeUInt32LE(size >>> 0, 4);
  return Buffer.concat([...parts, deflateRawSync(''), trailer]);
}
