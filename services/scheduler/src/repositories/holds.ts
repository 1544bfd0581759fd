import { Injectable } from '@nestjs/common';
import { Database, Prisma } from '@skystack/database';
import type { ReprocessRequested } from '@skystack/events';
import { VERSIONS } from '../settings-index';
import { chosenDays, markingStale } from './stale';

/** A day that is `asked` for does not wait for the hourly pace. */
export type Hold = 'paced' | 'asked';

export interface HeldStation {
  readonly station: string;
  readonly from: string;
  readonly to: string;
  readonly days: number;
  /** Of those, the days that have been asked for. */
  readonly askedDays: number;
  readonly results: number;
}

/** Days with results and no work in hand. The others go on at once. */
const SETTLED = Prisma.sql`raw IS NOT NULL AND NOT EXISTS (
  SELECT FROM scheduler_jobs AS job WHERE (job.station, job.day) = (own.station, own.day) AND job.state = 'pending')`;

/** The days whose results wait their turn to be computed again. */
@Injectable()
export class HoldRepository {
  constructor(private readonly database: Database) {}

  /** They are planned too, behind all other days, to mark their results as outdated. */
  async holdStation(station: string): Promise<void> {
    await this.database.execute`
      WITH held AS (
        UPDATE scheduler_days AS own SET hold = coalesce(hold, 'paced') WHERE station = ${station} AND ${SETTLED}
        RETURNING station, day)
      ${markingStale(Prisma.sql`SELECT station, day FROM held`, { resend: true, background: true })}`;
  }

  /** For days that need no turn: nothing of them is outdated, or they have new input. */
  async lift(days: readonly string[], station?: string): Promise<void> {
    await this.database.execute`
      UPDATE scheduler_days SET hold = NULL WHERE day = ANY(${days}::text[]) AND hold IS NOT NULL
        ${station === undefined ? Prisma.empty : Prisma.sql`AND station = ${station}`}`;
  }

  async ask(selection: ReprocessRequested): Promise<void> {
    await this.database.execute`
      UPDATE scheduler_days SET hold = 'asked' WHERE hold = 'paced' AND ${chosenDays(selection)}`;
  }

  /** The newest first. @returns their number */
  release(hold: Hold, most: number): Promise<number> {
    return this.database.execute`
      WITH released AS (
        UPDATE scheduler_days SET hold = NULL, "releasedAt" = now() WHERE (station, day) IN (
          SELECT station, day FROM scheduler_days WHERE hold = ${hold} ORDER BY day DESC, station DESC LIMIT ${most})
        RETURNING station, day)
      ${markingStale(Prisma.sql`SELECT station, day FROM released`)}`;
  }

  async any(hold: Hold): Promise<boolean> {
    return (
      (await this.database
        .execute`SELECT FROM scheduler_days WHERE hold = ${hold} ORDER BY day DESC LIMIT 1`) > 0
    );
  }

  async releasedInLastHour(): Promise<number> {
    const [{ count }] = await this.database.rows<{ count: number }>`
      SELECT count(*)::int FROM scheduler_days WHERE "releasedAt" > now() - interval '1 hour'`;
    return count;
  }

  /** Whether a job is out for any day but those whose turn has come. */
  async isOtherWorkOut(): Promise<boolean> {
    const rows = await this.database.rows<unknown>`
      SELECT day FROM scheduler_jobs AS job JOIN scheduler_days USING (station, day)
      WHERE job.state = 'pending' AND "releasedAt" IS NULL LIMIT 1`;
    return rows.length > 0;
  }

  /** Also the days that will be held once a scheduler of this version starts. */
  byStation(selection: ReprocessRequested): Promise<HeldStation[]> {
    return this.database.rows`
      SELECT station, min(day) AS "from", max(day) AS "to", count(*)::int AS days,
        count(*) FILTER (WHERE hold = 'asked')::int AS "askedDays", sum(num_nonnulls(raw, map, corrected))::int AS results
      FROM scheduler_days AS own JOIN scheduler_stations USING (station)
      WHERE ${chosenDays(selection)} AND (hold IS NOT NULL OR (versions IS DISTINCT FROM ${VERSIONS} AND ${SETTLED}))
      GROUP BY station ORDER BY station`;
  }
}
