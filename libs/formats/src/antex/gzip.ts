import { gzipPieces } from '../compression/gzip-pieces';

/** A satellite's frequency is shorter, and packs better among its neighbours. */
const SHORTEST_PIECE = 20_000;

/** A merged antenna has dozens of frequencies, most of them alike and each of some hundred kilobytes. */
export function gzipAntex(text: string): Buffer {
  const pieces: string[] = [];
  let done = 0;
  for (let end = 0; ;) {
    const start = text.indexOf('START OF FREQUENCY', end);
    end = text.indexOf('END OF FREQUENCY', start);
    if (start < 0 || end < 0) return gzipPieces([...pieces, text.slice(done)]);
    if (end - start < SHORTEST_PIECE) continue;
    const lastLine = text.lastIndexOf('\n', end);
    pieces.push(text.slice(done, start), text.slice(start, (done = Math.max(start, lastLine))));
  }
}
