import { Injectable } from '@nestjs/common';
import { Database, keepLatest } from '@skystack/database';
import {
  RESULT_KINDS,
  storedFileSchema,
  type ResultKind,
  type ResultsSelected,
  type StoredFile,
} from '@skystack/events';

export type Place = 'current' | 'superseded';

export interface StationDay {
  readonly station: string;
  readonly day: string;
}

export interface Result extends StationDay {
  readonly jobId: string;
  readonly kind: ResultKind;
  readonly files: readonly StoredFile[];
}

export interface PlacedResult extends Result {
  /** Where its files are; null before they are written. */
  readonly place: string | null;
  readonly selected: boolean;
}

export interface StationSummary {
  readonly station: string;
  readonly days: number;
  readonly firstDay: string | null;
  readonly lastDay: string | null;
}

/** The publisher's tables. Every write may be repeated, and facts may come in any order. */
@Injectable()
export class PublisherRepository {
  private readonly client: Database['client'];

  constructor(database: Database) {
    this.client = database.client;
  }

  async recordResult(result: Result): Promise<void> {
    await this.client.publisherResult.createMany({
      data: [{ ...result, files: [...result.files] }],
      skipDuplicates: true,
    });
  }

  async recordSelection({ station, day, ...jobs }: ResultsSelected, occurredAt: Date): Promise<void> {
    await keepLatest(this.client.publisherSelection, { station, day }, { ...jobs, occurredAt });
  }

  async recordPlace(jobId: string, place: Place): Promise<void> {
    await this.client.publisherResult.update({ where: { jobId }, data: { place } });
  }

  async results({ station, day }: StationDay): Promise<PlacedResult[]> {
    const selection = await this.client.publisherSelection.findUnique({
      where: { station_day: { station, day } },
    });
    const rows = await this.client.publisherResult.findMany({ where: { station, day } });
    return rows.map((row) => ({
      ...row,
      kind: row.kind as ResultKind,
      files: storedFileSchema.array().parse(row.files),
      selected: RESULT_KINDS.some((kind) => selection?.[kind] === row.jobId),
    }));
  }

  /** Stations with a current raw solution. */
  async stations(): Promise<StationSummary[]> {
    const rows = await this.client.publisherSelection.groupBy({
      by: ['station'],
      where: { raw: { not: null } },
      _count: true,
      _min: { day: true },
      _max: { day: true },
      orderBy: { station: 'asc' },
    });
    return rows.map((row) => ({
      station: row.station,
      days: row._count,
      firstDay: row._min.day,
      lastDay: row._max.day,
    }));
  }
}
