import { MINUS, POINT, POWERS_OF_TEN, ZERO } from './line';

const LARGEST_ASCII = 0x7f;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** From here on, `toFixed` writes an exponent. */
const LARGEST_FIXED = 1e21;
const LONGEST_DECIMAL = 13;

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Of the last decimal, without the sign. Math.round would branch on the fraction. */
const unitsOf = (value: number, decimals: number): number =>
  Math.floor(Math.abs(value) * POWERS_OF_TEN[decimals] + 0.5);

/** Builds UTF-8 text with many numbers in it, without a string for each. */
export class ByteWriter {
  length = 0;
  private buffer: Buffer;
  private view: DataView;

  constructor(capacity: number) {
    this.buffer = Buffer.allocUnsafe(capacity);
    this.view = viewOf(this.buffer);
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

  byte(code: number): this {
    this.reserve(1)[this.length++] = code;
    return this;
  }

  /** Writes some of its own bytes again, which is quicker than their text. */
  repeat(start: number, length: number): this {
    this.reserve(length + 3);
    const { view } = this;
    for (let index = 0; index < length; index += 4) {
      view.setInt32(this.length + index, view.getInt32(start + index, true), true);
    }
    this.length += length;
    return this;
  }

  /** @param decimals from 1 to 9 */
  decimal(value: number, decimals: number): this {
    const scaled = unitsOf(value, decimals);
    if (!(scaled <= LARGEST_INTEGER)) return this.text(value.toFixed(decimals));
    const buffer = this.reserve(LONGEST_DECIMAL);
    buffer[this.length] = MINUS;
    this.length += Number(value < 0);
    let digits = decimals + 1;
    while (scaled >= POWERS_OF_TEN[digits]) digits++;
    this.length += digits + 1;
    for (let place = 0, at = this.length, rest = scaled | 0; place < digits; place++) {
      if (place === decimals) buffer[--at] = POINT;
      const tenth = (rest / 10) | 0;
      buffer[--at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    }
    return this;
  }

  /** The same without zeros at the end, a last point, or the sign of a zero. */
  shortDecimal(value: number, decimals: number): this {
    this.decimal(unitsOf(value, decimals) === 0 ? 0 : value, decimals);
    if (!(Math.abs(value) < LARGEST_FIXED)) return this;
    while (this.buffer[this.length - 1] === ZERO) this.length--;
    if (this.buffer[this.length - 1] === POINT) this.length--;
    return this;
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): Buffer {
    if (this.length + count > this.buffer.length) {
      this.buffer = Buffer.concat([this.bytes()], 2 * (this.length + count));
      this.view = viewOf(this.buffer);
    }
    return this.buffer;
  }
}
