import type { Gpt3Cell, Gpt3Cells } from '@skystack/geodesy';
import { unpackWhole, type SourceFile } from '../compression/unpack';
import { requireFormat } from '../detect';
import { LineReader } from '../text/line-reader';

export interface Gpt3Grid extends Gpt3Cells {
  readonly fileName: string;
}

const STEPS_DEGREES = [1, 5];
const NUMBERS_PER_CELL = 64;
const FIRST_CELL_LINE = 2;

/** Reads TU Wien's gpt3_1.grd or gpt3_5.grd. A cell is parsed when it is asked for, and may fail then. */
export function readGpt3Grid(source: SourceFile): Gpt3Grid {
  const file = unpackWhole(source);
  requireFormat(file, 'gpt3-grid');
  const reader = new LineReader(file);
  reader.require('the header');
  reader.require('the header');
  const stepDegrees = 2 * (90 - reader.parse(reader.words()[0], 'the latitude'));
  if (!STEPS_DEGREES.includes(stepDegrees)) reader.fail('the first cell is not that of a 1° or 5° grid');
  const columns = 360 / stepDegrees;
  const count = (columns * columns) / 2;

  const starts = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    if (index > 0 && !reader.next()) reader.fail(`the file is cut short: ${index} of ${count} cells`);
    starts[index] = reader.start;
  }

  const cellAt = (row: number, column: number): Gpt3Cell => {
    const index = row * columns + column;
    reader.seek(starts[index], FIRST_CELL_LINE + index);
    reader.next();
    return readCell(reader, 90 - (row + 0.5) * stepDegrees, (column + 0.5) * stepDegrees);
  };
  // A lost or doubled line moves the last cell, and a cut shortens it.
  cellAt(columns / 2 - 1, columns - 1);
  return { fileName: file.name, stepDegrees, cellAt };
}

function readCell(reader: LineReader, latitudeDegrees: number, longitudeDegrees: number): Gpt3Cell {
  const numbers = reader.words().map((word) => reader.parse(word, 'a value of the cell'));
  if (numbers.length !== NUMBERS_PER_CELL) {
    reader.fail(`the cell has ${numbers.length} of ${NUMBERS_PER_CELL} numbers`);
  }
  if (numbers[0] !== latitudeDegrees || (numbers[1] - longitudeDegrees) % 360 !== 0) {
    reader.fail(`expected the cell at latitude ${latitudeDegrees}° and longitude ${longitudeDegrees}°`);
  }
  const terms = (first: number, unit: number): number[] =>
    numbers.slice(first, first + 5).map((value) => value * unit);
  const [geoidHeight, groundAboveGeoid] = numbers.slice(22);
  return {
    pressure: terms(2, 1),
    temperature: terms(7, 1),
    specificHumidity: terms(12, 1e-3),
    height: geoidHeight + groundAboveGeoid,
    hydrostaticA: terms(24, 1e-3),
    wetA: terms(29, 1e-3),
  };
}
