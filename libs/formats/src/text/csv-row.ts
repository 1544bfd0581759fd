import type { LineReader } from './line-reader';

const COMMA = 0x2c;
const QUOTE = 0x22;

/** The fields of a reader's current line, as positions: a window of ten days has millions of them. */
export class CsvRow {
  count = 0;
  /** The column before each field, and then the line's length. */
  private readonly edges: number[] = [-1];
  private readonly lastTexts: { start: number; length: number; text: string }[] = [];

  constructor(private readonly reader: LineReader) {}

  split(): void {
    const { bytes, start, end } = this.reader;
    let inQuotes = false;
    this.count = 0;
    for (let at = start; at < end; at++) {
      if (bytes[at] === QUOTE) inQuotes = !inQuotes;
      else if (bytes[at] === COMMA && !inQuotes) this.edges[++this.count] = at - start;
    }
    this.edges[++this.count] = end - start;
  }

  number(field: number, what: string): number {
    const from = this.edges[field] + 1;
    return this.reader.byte(from) === QUOTE
      ? this.reader.parse(this.text(field), what)
      : this.reader.number(from, this.edges[field + 1], what);
  }

  /** Decoded only when it differs from the same field of the row before. */
  text(field: number): string {
    const { bytes } = this.reader;
    const start = this.reader.start + this.edges[field] + 1;
    const length = this.edges[field + 1] - this.edges[field] - 1;
    const last = (this.lastTexts[field] ??= { start, length: -1, text: '' });
    let same = last.length === length;
    for (let index = length - 1; same && index >= 0; index--)
      same = bytes[start + index] === bytes[last.start + index];
    if (!same) {
      const raw = bytes.toString('utf8', start, start + length).trim();
      last.text = raw.startsWith('"') ? raw.slice(1, -1).replaceAll('""', '"') : raw;
      last.start = start;
      last.length = length;
    }
    return last.text;
  }
}
