import { Injectable } from '@nestjs/common';
import { Database, keepLatest } from '@skystack/database';
import {
  equipmentSchema,
  productSetSchema,
  type JobFailed,
  type MapBuilt,
  type ObservationIngested,
  type ObservationRejected,
  type ProductsMissing,
  type ProductsReady,
  type ResultsSelected,
  type SolutionComputed,
  type StoredProducts,
} from '@skystack/events';
import type { JobState, StationKnowledge } from './knowledge';

const NO_REJECTION = { station: null, day: null, reason: null };

/** The scheduler's tables. Every write may be repeated, and facts may come in any order. */
@Injectable()
export class SchedulerRepository {
  private readonly client: Database['client'];

  constructor(database: Database) {
    this.client = database.client;
  }

  async recordObservation({ station, file, days }: ObservationIngested, occurredAt: Date): Promise<void> {
    for (const { day, ...coverage } of days) {
      await keepLatest(
        this.client.schedulerObservation,
        { station, day, source: file.name },
        { ...coverage, hash: file.hash, occurredAt },
      );
    }
    await keepLatest(
      this.client.schedulerSource,
      { source: file.name },
      { state: 'ingested', ...NO_REJECTION, occurredAt },
    );
  }

  async recordRejection({ source, ...rejection }: ObservationRejected, occurredAt: Date): Promise<void> {
    await keepLatest(
      this.client.schedulerSource,
      { source },
      { state: 'rejected', ...rejection, occurredAt },
    );
  }

  async recordRemoval(source: string, occurredAt: Date): Promise<void> {
    await keepLatest(
      this.client.schedulerSource,
      { source },
      { state: 'removed', ...NO_REJECTION, occurredAt },
    );
  }

  async recordProducts({ day, ...news }: ProductsReady | ProductsMissing, occurredAt: Date): Promise<void> {
    const row = {
      products: 'products' in news ? news.products : undefined,
      reason: 'reason' in news ? news.reason : null,
      occurredAt,
    };
    await keepLatest(this.client.schedulerProducts, { day }, row);
  }

  async recordIssued({ jobId, station }: { jobId: string; station: string }): Promise<void> {
    await this.client.schedulerJob.createMany({
      data: [{ jobId, station, state: 'pending' }],
      skipDuplicates: true,
    });
  }

  async recordResult(result: SolutionComputed | MapBuilt): Promise<void> {
    await this.recordIssued(result);
    await this.client.schedulerJob.update({
      where: { jobId: result.jobId },
      data: { state: 'done', result, reason: null },
    });
  }

  async recordFailure(failure: JobFailed): Promise<void> {
    await this.recordIssued(failure);
    await this.client.schedulerJob.updateMany({
      where: { jobId: failure.jobId, state: 'pending' },
      data: { state: 'failed', reason: failure.reason },
    });
  }

  async recordSelection(selection: ResultsSelected): Promise<void> {
    const { station, day } = selection;
    await this.client.schedulerSelection.upsert({
      where: { station_day: { station, day } },
      create: selection,
      update: selection,
    });
  }

  /** All stations, or those with observations of a day or from a source. */
  async stations(where: { day?: string; source?: string } = {}): Promise<string[]> {
    const rows = await this.client.schedulerObservation.groupBy({
      by: ['station'],
      where,
      orderBy: { station: 'asc' },
    });
    return rows.map(({ station }) => station);
  }

  async selections(station: string): Promise<Map<string, ResultsSelected>> {
    return new Map(
      (await this.client.schedulerSelection.findMany({ where: { station } })).map((row) => [row.day, row]),
    );
  }

  async rejections(): Promise<ObservationRejected[]> {
    const rows = await this.client.schedulerSource.findMany({
      where: { state: 'rejected' },
      orderBy: { source: 'asc' },
    });
    return rows.map(({ source, station, day, reason }) => ({ source, station, day, reason: reason ?? '' }));
  }

  async knowledge(station: string): Promise<StationKnowledge> {
    const observations = await this.client.schedulerObservation.findMany({
      where: { station },
      orderBy: [{ occurredAt: 'asc' }, { source: 'asc' }],
    });
    const [removed, products, jobs] = await Promise.all([
      this.client.schedulerSource.findMany({
        where: { state: 'removed', source: { in: observations.map(({ source }) => source) } },
      }),
      this.client.schedulerProducts.findMany({
        where: { day: { in: [...new Set(observations.map(({ day }) => day))] } },
      }),
      this.client.schedulerJob.findMany({ where: { station } }),
    ]);
    const removedSources = new Set(removed.map(({ source }) => source));
    return {
      station,
      files: observations.map(({ day, source, hash, firstSecond, lastSecond, equipment }) => ({
        day,
        file: { hash, name: source },
        firstSecond,
        lastSecond,
        equipment: equipmentSchema.array().parse(equipment),
        removed: removedSources.has(source),
      })),
      products: new Map<string, StoredProducts | string>(
        products.map((row) => [row.day, row.reason ?? productSetSchema.parse(row.products)]),
      ),
      jobs: new Map(
        jobs.map(({ jobId, state, result, reason }) => [
          jobId,
          { state, result, reason } as JobState<SolutionComputed | MapBuilt>,
        ]),
      ),
    };
  }
}
