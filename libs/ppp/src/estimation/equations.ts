import { median } from '@skystack/geodesy';
import type { SignalPlan } from '../signals';

export interface Ambiguity {
  readonly satellite: string;
  readonly plan: SignalPlan;
}

export interface EquationEpoch {
  /** Seconds of the day. */
  readonly time: number;
  /** The receiver clock offset from the code alone, in seconds; the misfits are free of it. */
  readonly codeClock: number;
  readonly phaseShiftMilliseconds: number;
}

/** `phase` and `code` are misfits, observed minus computed, in metres. Angles are radians. */
const COLUMNS = ['phase', 'code', 'azimuth', 'elevation', 'wetMapping', 'rangeRate'] as const;
type Column = (typeof COLUMNS)[number];

/** The linearised observations, a row for each pair of phase and code, epoch after epoch. */
export interface Equations extends Readonly<Record<Column, Float64Array>> {
  readonly epochs: readonly EquationEpoch[];
  /** The first row of each epoch, and then the number of rows. */
  readonly epochStarts: Int32Array;
  readonly ambiguities: readonly Ambiguity[];
  /** Each row's index into `ambiguities`. */
  readonly ambiguity: Int32Array;
}

/** The rows of each ambiguity, in time order. */
export function rowsByAmbiguity({ ambiguities, ambiguity }: Equations): number[][] {
  const rows = ambiguities.map((): number[] => []);
  ambiguity.forEach((index, row) => rows[index].push(row));
  return rows;
}

function columnsFrom(make: (column: Column) => Float64Array): Record<Column, Float64Array> {
  return Object.fromEntries(COLUMNS.map((column) => [column, make(column)])) as Record<Column, Float64Array>;
}

export class EquationsBuilder {
  private readonly columns: Record<Column, Float64Array>;
  private readonly epochs: { epoch: EquationEpoch; rows: number[] }[] = [];
  private readonly owners: Ambiguity[] = [];

  constructor(capacity: number) {
    this.columns = columnsFrom(() => new Float64Array(capacity));
  }

  startEpoch(epoch: EquationEpoch): void {
    this.epochs.push({ epoch, rows: [] });
  }

  add(ambiguity: Ambiguity, values: Record<Column, number>): void {
    const row = this.owners.push(ambiguity) - 1;
    this.epochs[this.epochs.length - 1].rows.push(row);
    for (const column of COLUMNS) this.columns[column][row] = values[column];
  }

  /** An observation alone in its arc or its epoch would be fitted exactly and say nothing: it is dropped. */
  build(): Equations {
    const sizes = new Map<Ambiguity, number>();
    for (const owner of this.owners) sizes.set(owner, (sizes.get(owner) ?? 0) + 1);
    const kept = this.epochs
      .map(({ epoch, rows }) => ({ epoch, rows: rows.filter((row) => sizes.get(this.owners[row]) !== 1) }))
      .filter(({ rows }) => rows.length > 1);
    const rows = kept.flatMap((entry) => entry.rows);
    const epochStarts = new Int32Array(kept.length + 1);
    kept.forEach((entry, index) => (epochStarts[index + 1] = epochStarts[index] + entry.rows.length));
    const ambiguities = [...new Set(rows.map((row) => this.owners[row]))];
    const indices = new Map(ambiguities.map((ambiguity, index) => [ambiguity, index]));
    const equations: Equations = {
      ...columnsFrom((column) =>
        new Float64Array(rows.length).map((_, index) => this.columns[column][rows[index]]),
      ),
      epochs: kept.map(({ epoch }) => epoch),
      epochStarts,
      ambiguities,
      ambiguity: new Int32Array(rows.length).map((_, index) => indices.get(this.owners[rows[index]]) ?? 0),
    };
    // Levelling the phase on the code keeps the unknowns small, and the normal equations precise.
    for (const arc of rowsByAmbiguity(equations)) {
      const level = median(arc.map((row) => equations.phase[row] - equations.code[row]));
      for (const row of arc) equations.phase[row] -= level;
    }
    return equations;
  }
}
