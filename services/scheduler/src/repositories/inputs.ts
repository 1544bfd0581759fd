import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Database, keepLatest } from '@skystack/database';
import type {
  Calibration,
  HistoryRead,
  ObservationIngested,
  ProductsMissing,
  ProductsReady,
  StationDescribed,
  StoredProducts,
} from '@skystack/events';
import type { StationHistory } from '@skystack/formats';
import { isFinalProduct } from '@skystack/products';
import { chooseHistory } from '@skystack/stations';
import type { DaySpan, KnownFile, Shortage, StationKnowledge } from '../knowledge';
import { siteOf } from '../settings-index';
import { readStored, STORED, StoredLists, UnreadableRow } from './stored-forms';

export interface SourceNews {
  readonly source: string;
  readonly state: 'ingested' | 'rejected' | 'removed' | 'awaited' | 'missing';
  readonly station?: string | null;
  readonly day?: string | null;
  readonly reason?: string | null;
}

interface Stored {
  readonly version: number;
}

type ObservationRow = Stored &
  KnownFile['file'] &
  Pick<KnownFile, 'day' | 'firstSecond' | 'lastSecond' | 'trace' | 'removed'> & {
    equipment: unknown;
    noted: Date;
  };

/** Finals come within three weeks, so this leaves room. */
const LONGEST_RAPID_RUN_DAYS = 400;

/** What makes a day's solution a new one, rather than the old one made again. */
function essenceOf(products: StoredProducts | Shortage | undefined): string[] {
  if (!products || 'reason' in products) return [];
  return [...products.orbits, ...products.clocks].map(({ hash }) => hash);
}

/** What has come in. Every write may be repeated, and facts may come in any order. */
@Injectable()
export class InputRepository {
  private lastFinal?: string;
  private calibrationCache?: StoredLists<Calibration>;

  constructor(private readonly database: Database) {}

  /** Those of the file's days that have not had these bytes before. */
  async daysChangedBy({ station, file, days }: ObservationIngested): Promise<string[]> {
    const all = days.map(({ day }) => day);
    const known = await this.database.rows<{ day: string }>`
      SELECT day FROM scheduler_observations WHERE station = ${station} AND day = ANY(${all}::text[]) AND hash = ${file.hash}`;
    return all.filter((day) => !known.some((row) => row.day === day));
  }

  /** Whether other orbits or clocks take the place of those that the day had. */
  async replacesProducts({ day, products }: ProductsReady): Promise<boolean> {
    const before = essenceOf((await this.products({ from: day, to: day })).get(day));
    return before.length > 0 && !isDeepStrictEqual(before, essenceOf(products));
  }

  /** Bytes that are announced again keep their place in the order of arrival. */
  async recordObservation(fact: ObservationIngested, trace: string, occurredAt: Date): Promise<void> {
    const { station, source, file, days } = fact;
    for (const { day, firstSecond, lastSecond, equipment } of days) {
      await this.database.execute`
        INSERT INTO scheduler_observations AS old
          (station, day, source, name, hash, "firstSecond", "lastSecond", equipment, version, trace, "notedAt", "arrivedAt", "occurredAt")
        VALUES (${station}, ${day}, ${source}, ${file.name}, ${file.hash}, ${firstSecond}, ${lastSecond},
          ${JSON.stringify(equipment)}::jsonb, ${STORED.equipment.version}, ${trace}, ${new Date().toISOString()}::timestamptz,
          ${occurredAt.toISOString()}::timestamptz, ${occurredAt.toISOString()}::timestamptz)
        ON CONFLICT (station, day, source) DO UPDATE SET
          name = excluded.name, hash = excluded.hash, equipment = excluded.equipment, version = excluded.version, trace = excluded.trace,
          "firstSecond" = excluded."firstSecond", "lastSecond" = excluded."lastSecond",
          "arrivedAt" = CASE WHEN old.hash = excluded.hash THEN least(old."arrivedAt", excluded."arrivedAt") ELSE excluded."arrivedAt" END,
          "notedAt" = CASE WHEN old.hash = excluded.hash THEN old."notedAt" ELSE excluded."notedAt" END,
          "occurredAt" = greatest(old."occurredAt", excluded."occurredAt")
        WHERE old."occurredAt" < excluded."occurredAt" OR old.hash = excluded.hash`;
    }
    await this.recordSource({ source, state: 'ingested' }, occurredAt);
  }

  async recordSource(
    { source, state, station = null, day = null, reason = null }: SourceNews,
    occurredAt: Date,
  ): Promise<void> {
    await this.database.execute(
      keepLatest('scheduler_sources', { source }, { state, station, day, reason, occurredAt }),
    );
  }

  async recordProducts({ day, ...news }: ProductsReady | ProductsMissing, occurredAt: Date): Promise<void> {
    const { reason, awaited } = 'reason' in news ? news : { reason: null, awaited: false };
    const products = 'products' in news ? news.products : undefined;
    const { version } = STORED.products;
    this.lastFinal = undefined;
    await this.database.execute(
      keepLatest('scheduler_products', { day }, { products, version, reason, awaited, occurredAt }),
    );
  }

  /** Whether it says something else than what is stored. */
  async changesHistory({ station, source, ...history }: StationDescribed): Promise<boolean> {
    const row = await this.database.client.schedulerHistory.findFirst({
      where: { site: siteOf(station), station, source },
      select: { format: true, prepared: true, intervals: true, version: true },
    });
    return !isDeepStrictEqual(row, { ...history, version: STORED.history.version });
  }

  async recordHistory({ station, source, ...history }: StationDescribed, occurredAt: Date): Promise<void> {
    const key = { site: siteOf(station), station, source };
    const { version } = STORED.history;
    await this.database.execute(keepLatest('scheduler_histories', key, { ...history, version, occurredAt }));
  }

  async recordCalibrations({ source, calibrations }: HistoryRead, occurredAt: Date): Promise<void> {
    this.calibrationCache = undefined;
    const row = { antennas: calibrations, version: STORED.calibrations.version, occurredAt };
    await this.database.execute(keepLatest('scheduler_calibrations', { source }, row));
  }

  /**
   * All that can be read, in the order of their paths.
   * @throws UnreadableRow if one of these antenna types may have another
   */
  async calibrations(types: readonly string[] = []): Promise<readonly (Calibration & { source: string })[]> {
    this.calibrationCache ??= new StoredLists(
      STORED.calibrations,
      (await this.database.client.schedulerCalibration.findMany({ orderBy: { source: 'asc' } })).map(
        (row) => ({
          ...row,
          data: row.antennas,
        }),
      ),
    );
    return this.calibrationCache.concerning(types);
  }

  /** Where the observation files and calibrations among these hashes came from. */
  async sourcesOf(
    station: string,
    day: string,
    hashes: string[],
  ): Promise<{ source: string; hash: string }[]> {
    const observations = await this.database.client.schedulerObservation.findMany({
      where: { station, day },
    });
    const calibrations = (await this.calibrations()).map(({ source, file }) => ({ source, hash: file.hash }));
    return [...observations, ...calibrations].filter(({ hash }) => hashes.includes(hash));
  }

  /** The files whose stored rows a day needs, but for calibrations that can be read. */
  async sourcesToReadAgain(station: string, day: string): Promise<string[]> {
    const select = { source: true };
    const rows = [
      ...(await this.database.client.schedulerObservation.findMany({ where: { station, day }, select })),
      ...(await this.database.client.schedulerHistory.findMany({ where: { site: siteOf(station) }, select })),
    ];
    await this.calibrations();
    return [...rows.map(({ source }) => source), ...(this.calibrationCache?.unreadableSources ?? [])];
  }

  /** @throws UnreadableRow for what all of the station's days depend on */
  async knowledge(station: string, span: DaySpan): Promise<Omit<StationKnowledge, 'jobs'>> {
    const [files, products, history] = await Promise.all([
      this.files(station, span),
      this.products(span),
      this.history(station),
    ]);
    const equipment = [
      ...files.flatMap((file) => file.equipment),
      ...(history ?? []).map((interval) => interval.equipment),
    ];
    const calibrations = await this.calibrations(equipment.map(({ antennaType }) => antennaType));
    return { station, files, products, history, calibrations, lastFinalDay: await this.lastFinalDay() };
  }

  /** Empty if no day has final products. */
  async lastFinalDay(): Promise<string> {
    if (this.lastFinal !== undefined) return this.lastFinal;
    const rows = await this.database.rows<{ day: string; name: string }>`
      SELECT day, products #>> '{orbits,0,name}' AS name FROM scheduler_products
      WHERE reason IS NULL AND products #> '{orbits,0,name}' IS NOT NULL ORDER BY day DESC LIMIT ${LONGEST_RAPID_RUN_DAYS}`;
    return (this.lastFinal = rows.find(({ name }) => isFinalProduct(name))?.day ?? '');
  }

  async daysWithProducts(after: string, before: string): Promise<string[]> {
    const where = { day: { gt: after, lt: before }, reason: null };
    const rows = await this.database.client.schedulerProducts.findMany({
      where,
      select: { day: true },
      orderBy: { day: 'desc' },
      take: LONGEST_RAPID_RUN_DAYS,
    });
    return rows.map(({ day }) => day);
  }

  async products({ from, to }: DaySpan): Promise<Map<string, StoredProducts | Shortage>> {
    const rows = await this.database.rows<
      Stored & { day: string; reason: string | null; awaited: boolean; products: unknown }
    >`
      SELECT day, reason, awaited, version, products FROM scheduler_products WHERE day BETWEEN ${from} AND ${to}`;
    return new Map(
      rows.map(({ day, reason, awaited, version, products }): [string, StoredProducts | Shortage] => {
        if (reason !== null) return [day, { reason, awaited }];
        const read = readStored(STORED.products, version, products, day);
        return [day, read instanceof UnreadableRow ? { reason: read.message, awaited: false } : read];
      }),
    );
  }

  private async history(station: string): Promise<StationKnowledge['history']> {
    const rows = await this.database.rows<Stored & StationHistory & { source: string }>`
      SELECT station, source, format, prepared, intervals, version FROM scheduler_histories WHERE site = ${siteOf(station)}`;
    const described = rows.map((row): StationHistory => {
      const intervals = readStored(STORED.history, row.version, row.intervals, row.source);
      if (intervals instanceof UnreadableRow) throw intervals;
      return { ...row, intervals };
    });
    return chooseHistory(described, station)?.intervals;
  }

  private async files(station: string, { from, to }: DaySpan): Promise<KnownFile[]> {
    const rows = await this.database.rows<ObservationRow>`
      SELECT day, hash, name, "firstSecond", "lastSecond", trace, equipment, version, coalesce("notedAt", "arrivedAt") AS noted,
        coalesce((SELECT state = 'removed' FROM scheduler_sources WHERE source = own.source), false) AS removed
      FROM scheduler_observations AS own WHERE station = ${station} AND day BETWEEN ${from} AND ${to}
      ORDER BY "arrivedAt", source`;
    return rows.map(({ day, hash, name, firstSecond, lastSecond, trace, removed, ...row }) => {
      const equipment = readStored(STORED.equipment, row.version, row.equipment, name);
      return {
        ...{ day, file: { hash, name }, firstSecond, lastSecond, trace },
        ...(equipment instanceof UnreadableRow
          ? { equipment: [], unreadable: equipment.message }
          : { equipment }),
        removed,
        arrivedAt: row.noted.getTime(),
      };
    });
  }
}
