import { execFileSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { inflateRawSync } from 'node:zlib';
import { encodePieces, gzipPieces } from './gzip-pieces';

const long = (seed) =>
  Array.from({ length: 400 }, (_, row) =>
    Math.sin(seed + row)
      .toFixed(6)
      .padStart(80),
  ).join('\n');

const [ONE, OTHER] = [1, 2].map((seed) => Buffer.from(long(seed)));

test.each([
  ['no pieces', []],
  ['short ones, with letters of two bytes', ['Wettzell, ', '', 'Kötzting\n']],
  ['long ones, some alike', ['é\n', ONE, OTHER, '\n', Buffer.from('short'), ONE, ONE, long(3), 'end']],
])('%s come back from gzip, as a single member', async (_, pieces) => {
  const packed = await buffer(gzipPieces(encodePieces(pieces)));
  expect(execFileSync('gzip', ['-d'], { input: packed, encoding: 'utf8' })).toBe(pieces.join(''));
  expect(inflateRawSync(packed.subarray(10, -8)).toString()).toBe(pieces.join(''));
});
