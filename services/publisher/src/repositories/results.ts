import { Injectable } from '@nestjs/common';
import { Database, keepLatest } from '@skystack/database';
import { storedFileSchema, type ResultKind, type ResultsSelected, type StoredFile } from '@skystack/events';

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
  /** Where they belong. A result is `new` until a selection names it, or a later one names another of its kind. */
  readonly standing: Place | 'new';
}

/** Every result, and which are selected. Every write may be repeated, and facts may come in any order. */
@Injectable()
export class ResultRepository {
  private readonly client: Database['client'];

  constructor(database: Database) {
    this.client = database.client;
  }

  /** A result that is computed again may differ in the file names that it quotes, so it is written again. */
  async recordResult({ jobId, ...result }: Result, occurredAt: Date): Promise<void> {
    const row = { ...result, files: [...result.files], place: null, occurredAt };
    await keepLatest(this.client.publisherResult, { jobId }, row);
  }

  async recordSelection({ station, day, ...jobs }: ResultsSelected, occurredAt: Date): Promise<void> {
    await keepLatest(this.client.publisherSelection, { station, day }, { ...jobs, occurredAt });
  }

  async recordPlace(jobId: string, place: Place): Promise<void> {
    const supersededAt = place === 'superseded' ? new Date() : null;
    await this.client.publisherResult.update({ where: { jobId }, data: { place, supersededAt } });
  }

  supersededBefore(time: Date, most: number): Promise<(StationDay & { jobId: string })[]> {
    return this.client.publisherResult.findMany({ where: { supersededAt: { lt: time } }, take: most });
  }

  async recordDeletion(jobId: string): Promise<void> {
    await this.client.publisherResult.update({ where: { jobId }, data: { supersededAt: null } });
  }

  async results({ station, day }: StationDay): Promise<PlacedResult[]> {
    const selection = await this.client.publisherSelection.findUnique({
      where: { station_day: { station, day } },
    });
    const rows = await this.client.publisherResult.findMany({ where: { station, day } });
    return rows.map((row) => {
      const kind = row.kind as ResultKind;
      const overtaken = row.place !== null || (selection?.[kind] && selection.occurredAt > row.occurredAt);
      const standing = selection?.[kind] === row.jobId ? 'current' : overtaken ? 'superseded' : 'new';
      return { ...row, kind, files: storedFileSchema.array().parse(row.files), standing };
    });
  }
}
