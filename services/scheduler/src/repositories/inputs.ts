import { Injectable } from '@nestjs/common';
import { Database, keepLatest } from '@skystack/database';
import {
  calibrationSchema,
  equipmentIntervalSchema,
  equipmentSchema,
  productSetSchema,
  type Calibration,
  type HistoryRead,
  type ObservationIngested,
  type ProductsMissing,
  type ProductsReady,
  type StationDescribed,
  type StoredProducts,
} from '@skystack/events';
import type { StationHistory } from '@skystack/formats';
import { chooseHistory } from '@skystack/ppp';
import type { DaySpan, Shortage, StationKnowledge } from '../knowledge';
import { siteOf } from '../settings-index';

export interface SourceNews {
  readonly source: string;
  readonly state: 'ingested' | 'rejected' | 'removed' | 'awaited' | 'missing';
  readonly station?: string | null;
  readonly day?: string | null;
  readonly reason?: string | null;
}

const equipmentList = equipmentSchema.array();
const calibrationList = calibrationSchema.array();

/** What has come in. Every write may be repeated, and facts may come in any order. */
@Injectable()
export class InputRepository {
  private readonly client: Database['client'];
  private calibrationCache?: (Calibration & { source: string })[];

  constructor(database: Database) {
    this.client = database.client;
  }

  /** Bytes that are announced again keep their place in the order of arrival. */
  async recordObservation(fact: ObservationIngested, trace: string, occurredAt: Date): Promise<void> {
    const { station, source, file, days } = fact;
    for (const { day, firstSecond, lastSecond, equipment } of days) {
      await this.client.$executeRaw`
        INSERT INTO scheduler_observations AS old
          (station, day, source, name, hash, "firstSecond", "lastSecond", equipment, trace, "arrivedAt", "occurredAt")
        VALUES (${station}, ${day}, ${source}, ${file.name}, ${file.hash}, ${firstSecond}, ${lastSecond},
          ${JSON.stringify(equipment)}::jsonb, ${trace}, ${occurredAt.toISOString()}::timestamptz, ${occurredAt.toISOString()}::timestamptz)
        ON CONFLICT (station, day, source) DO UPDATE SET
          name = excluded.name, hash = excluded.hash, equipment = excluded.equipment, trace = excluded.trace,
          "firstSecond" = excluded."firstSecond", "lastSecond" = excluded."lastSecond",
          "arrivedAt" = CASE WHEN old.hash = excluded.hash THEN least(old."arrivedAt", excluded."arrivedAt") ELSE excluded."arrivedAt" END,
          "occurredAt" = greatest(old."occurredAt", excluded."occurredAt")
        WHERE old."occurredAt" < excluded."occurredAt" OR old.hash = excluded.hash`;
    }
    await this.recordSource({ source, state: 'ingested' }, occurredAt);
  }

  async recordSource(
    { source, state, station = null, day = null, reason = null }: SourceNews,
    occurredAt: Date,
  ): Promise<void> {
    await keepLatest(this.client.schedulerSource, { source }, { state, station, day, reason, occurredAt });
  }

  async recordProducts({ day, ...news }: ProductsReady | ProductsMissing, occurredAt: Date): Promise<void> {
    const { reason, awaited } = 'reason' in news ? news : { reason: null, awaited: false };
    const products = 'products' in news ? news.products : undefined;
    await keepLatest(this.client.schedulerProducts, { day }, { products, reason, awaited, occurredAt });
  }

  async recordHistory({ station, source, ...history }: StationDescribed, occurredAt: Date): Promise<void> {
    const key = { site: siteOf(station), station, source };
    await keepLatest(this.client.schedulerHistory, key, { ...history, occurredAt });
  }

  async recordCalibrations({ source, calibrations }: HistoryRead, occurredAt: Date): Promise<void> {
    this.calibrationCache = undefined;
    await keepLatest(this.client.schedulerCalibration, { source }, { antennas: calibrations, occurredAt });
  }

  /** In the order of their paths. */
  async calibrations(): Promise<(Calibration & { source: string })[]> {
    this.calibrationCache ??= (
      await this.client.schedulerCalibration.findMany({ orderBy: { source: 'asc' } })
    ).flatMap(({ source, antennas }) =>
      calibrationList.parse(antennas).map((antenna) => ({ ...antenna, source })),
    );
    return this.calibrationCache;
  }

  /** Where the observation files and calibrations among these hashes came from. */
  async sourcesOf(
    station: string,
    day: string,
    hashes: string[],
  ): Promise<{ source: string; hash: string }[]> {
    const observations = await this.client.schedulerObservation.findMany({ where: { station, day } });
    const calibrations = (await this.calibrations()).map(({ source, file }) => ({ source, hash: file.hash }));
    return [...observations, ...calibrations].filter(({ hash }) => hashes.includes(hash));
  }

  async knowledge(station: string, { from, to }: DaySpan): Promise<Omit<StationKnowledge, 'jobs'>> {
    const day = { gte: from, lte: to };
    const [observations, products, histories] = await Promise.all([
      this.client.schedulerObservation.findMany({
        where: { station, day },
        orderBy: [{ arrivedAt: 'asc' }, { source: 'asc' }],
      }),
      this.client.schedulerProducts.findMany({ where: { day } }),
      this.client.schedulerHistory.findMany({ where: { site: siteOf(station) } }),
    ]);
    const sources = await this.client.schedulerSource.findMany({
      where: { source: { in: observations.map(({ source }) => source) } },
      select: { source: true, state: true },
    });
    const removed = new Set(sources.filter(({ state }) => state === 'removed').map(({ source }) => source));
    const described = histories.map((row): StationHistory => ({
      ...row,
      format: row.format as StationHistory['format'],
      intervals: equipmentIntervalSchema.array().parse(row.intervals),
    }));
    return {
      station,
      files: observations.map((row) => ({
        ...row,
        file: { hash: row.hash, name: row.name },
        equipment: equipmentList.parse(row.equipment),
        removed: removed.has(row.source),
        arrivedAt: row.arrivedAt.getTime(),
      })),
      products: new Map<string, StoredProducts | Shortage>(
        products.map(({ reason, awaited, ...row }) => [
          row.day,
          reason === null ? productSetSchema.parse(row.products) : { reason, awaited },
        ]),
      ),
      history: chooseHistory(described, station)?.intervals,
      calibrations: await this.calibrations(),
    };
  }
}
