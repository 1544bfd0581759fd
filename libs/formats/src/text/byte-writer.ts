import { MINUS, POINT, POWERS_OF_TEN, ZERO } from './line';

const LARGEST_ASCII = 0x7f;
const LARGEST_INTEGER = 2 ** 31 - 1;
const LONGEST_DECIMAL = 13;

/** Builds UTF-8 text with many numbers in it, without a string for each. */
export class ByteWriter {
  private buffer: Buffer;
  private length = 0;

  constructor(capacity: number) {
    this.buffer = Buffer.allocUnsafe(capacity);
  }

  text(text: string): this {
    const buffer = this.reserve(3 * text.length);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > LARGEST_ASCII) {
        this.length += buffer.write(text.slice(index), this.length);
        break;
      }
      buffer[this.length++] = code;
    }
    return this;
  }

  /** @param decimals from 1 to 9 */
  decimal(value: number, decimals: number): this {
    const scaled = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]);
    if (!(scaled <= LARGEST_INTEGER)) return this.text(value.toFixed(decimals));
    const buffer = this.reserve(LONGEST_DECIMAL);
    if (value < 0) buffer[this.length++] = MINUS;
    let digits = decimals + 1;
    while (scaled >= POWERS_OF_TEN[digits]) digits++;
    this.length += digits + 1;
    for (
      let place = 0, at = this.length, rest = scaled | 0;
      place < digits;
      place++, rest = (rest / 10) | 0
    ) {
      if (place === decimals) buffer[--at] = POINT;
      buffer[--at] = ZERO + (rest % 10);
    }
    return this;
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): Buffer {
    if (this.length + count > this.buffer.length) {
      this.buffer = Buffer.concat([this.bytes()], 2 * (this.length + count));
    }
    return this.buffer;
  }
}
