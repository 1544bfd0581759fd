import { Injectable } from '@nestjs/common';
import { Database, Prisma } from '@skystack/database';
import type { RetryRequested } from '@skystack/events';
import { siteOf } from '../settings-index';
import type { JobRow } from './jobs';

export interface StaleDay {
  readonly station: string;
  readonly day: string;
  /** The days whose windows it may touch must be planned too. */
  readonly wide: boolean;
}

const INTO_STALE = Prisma.sql`INSERT INTO scheduler_stale AS old (station, day, wide)`;
const OR_WIDEN = Prisma.sql`ON CONFLICT (station, day) DO UPDATE SET wide = old.wide OR excluded.wide`;

/** The station-days that must be planned again. They are in the database so that no crash forgets them. */
@Injectable()
export class StaleRepository {
  private readonly client: Database['client'];

  constructor(database: Database) {
    this.client = database.client;
  }

  markDay({ station, day }: { station: string; day: string }, wide: boolean): Promise<void> {
    return this.mark(Prisma.sql`VALUES (${station}, ${day}, ${wide})`);
  }

  markSource(source: string): Promise<void> {
    return this.mark(
      Prisma.sql`SELECT station, day, true FROM scheduler_observations WHERE source = ${source}`,
    );
  }

  markAllStations(day: string): Promise<void> {
    return this.markDays(Prisma.sql`day = ${day}`, true);
  }

  markStation(station: string): Promise<void> {
    return this.markDays(Prisma.sql`station = ${station}`);
  }

  markSite(station: string): Promise<void> {
    return this.markDays(
      Prisma.sql`station = ANY(ARRAY(SELECT station FROM scheduler_stations WHERE left(station, 4) = ${siteOf(station)}))`,
    );
  }

  /** The days whose headers or station history name this antenna type. */
  async markAntennaType(antennaType: string): Promise<void> {
    await this.mark(Prisma.sql`
      SELECT DISTINCT station, day, true FROM scheduler_observations
      WHERE equipment @> ${JSON.stringify([{ antennaType }])}::jsonb OR left(station, 4) IN
        (SELECT site FROM scheduler_histories WHERE intervals @> ${JSON.stringify([{ equipment: { antennaType } }])}::jsonb)`);
  }

  /** The days whose map waits no longer than until that time; without one, all that wait. */
  markWaking(time?: Date): Promise<void> {
    return this.markDays(Prisma.sql`"wakeAt" <= ${time?.toISOString() ?? 'infinity'}::timestamptz`);
  }

  /** Forgets the jobs in these states, and so makes them due. @returns how many days have such jobs */
  requeue(states: JobRow['state'][], { station, from, to }: RetryRequested): Promise<number> {
    return this.client.$executeRaw`
      WITH gone AS (
        DELETE FROM scheduler_jobs
        WHERE state = ANY(${states}::text[]) AND day BETWEEN ${from ?? '0'} AND ${to ?? '9999'}
          AND (${station}::text IS NULL OR ${station}::text IN (station, left(station, 4)))
        RETURNING station, day)
      ${INTO_STALE} SELECT DISTINCT station, day, true FROM gone ${OR_WIDEN}`;
  }

  /** So jobs are issued day by day, and a worker's next one has the products that it has just parsed. */
  newest(): Promise<StaleDay | null> {
    return this.client.schedulerStale.findFirst({ orderBy: [{ day: 'desc' }, { station: 'desc' }] });
  }

  async clear({ station, day }: StaleDay): Promise<void> {
    await this.client.schedulerStale.deleteMany({ where: { station, day } });
  }

  async isEmpty(): Promise<boolean> {
    return (await this.client.schedulerStale.findFirst()) === null;
  }

  private markDays(condition: Prisma.Sql, wide = false): Promise<void> {
    return this.mark(
      Prisma.sql`SELECT station, day, ${wide}::boolean FROM scheduler_days WHERE ${condition}`,
    );
  }

  private async mark(rows: Prisma.Sql): Promise<void> {
    await this.client.$executeRaw`${INTO_STALE} ${rows} ${OR_WIDEN}`;
  }
}
