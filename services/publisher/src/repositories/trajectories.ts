import { Injectable } from '@nestjs/common';
import type { FittedTerm } from '@skystack/analysis';
import { Database, Prisma } from '@skystack/database';
import type { StationVelocity } from '@skystack/formats';
import type { Fitted } from '../series/task';
import { EventRepository } from './events';
import { listClauses } from './query';

/** One more day hardly changes a long series: after a fit of 25 years, the next waits five hours. */
const REST_MILLISECONDS_PER_DAY = 2000;
const DAYS_WITHOUT_REST = 90;

export interface DueFit {
  readonly station: string;
  readonly wanted: number;
}

@Injectable()
export class TrajectoryRepository {
  constructor(
    private readonly database: Database,
    private readonly events: EventRepository,
  ) {}

  markStale(station: string, isUrgent = false): Prisma.Sql {
    return Prisma.sql`
      INSERT INTO publisher_trajectories AS old (station) VALUES (${station})
      ON CONFLICT (station) DO UPDATE SET wanted = old.wanted + 1, "restsTo" = CASE WHEN ${isUrgent} THEN now() ELSE old."restsTo" END`;
  }

  /** By the first four characters of their ids. */
  markSitesStale(sites: readonly string[]): Prisma.Sql {
    return Prisma.sql`
      UPDATE publisher_trajectories SET wanted = wanted + 1, "restsTo" = now() WHERE left(station, 4) = ANY(${sites}::text[])`;
  }

  due(): Promise<DueFit[]> {
    return this.database.rows`
      SELECT station, wanted FROM publisher_trajectories WHERE wanted > made AND "restsTo" <= now() ORDER BY "restsTo" LIMIT 100`;
  }

  /** @param fitted undefined for a station that has no usable day */
  record({ station, wanted }: DueFit, fitted: Fitted | undefined): Promise<void> {
    const rest = REST_MILLISECONDS_PER_DAY * Math.max(0, (fitted?.days ?? 0) - DAYS_WITHOUT_REST);
    const [terms, velocity] = [fitted?.terms, fitted?.velocity].map((part) =>
      part ? JSON.stringify(part) : null,
    );
    // The pause before the next fit is set only if no new one was asked for during this one.
    const write = Prisma.sql`
      UPDATE publisher_trajectories SET made = ${wanted}, answer = ${fitted?.answer ?? null}, terms = ${terms}, velocity = ${velocity},
        "restsTo" = CASE WHEN wanted = ${wanted} THEN now() + ${rest} * interval '1 millisecond' ELSE "restsTo" END
      WHERE station = ${station}`;
    return this.events.commit([write], 'trajectory.changed', { station });
  }

  async answerOf(station: string): Promise<string | undefined> {
    const rows = await this.database.rows<{ answer: string | null }>`
      SELECT answer FROM publisher_trajectories WHERE station = ${station}`;
    return rows.at(0)?.answer ?? undefined;
  }

  /** Empty before the first fit. */
  async termsOf(station: string): Promise<FittedTerm[]> {
    const rows = await this.database.rows<{ terms: FittedTerm[] | null }>`
      SELECT terms FROM publisher_trajectories WHERE station = ${station}`;
    return rows.at(0)?.terms ?? [];
  }

  async velocities(stations?: readonly string[]): Promise<StationVelocity[]> {
    const rows = await this.database.rows<{ json: string }>`
      SELECT velocity::text AS json FROM publisher_trajectories
      ${listClauses({ stations }, Prisma.sql`station`, Prisma.sql`velocity IS NOT NULL`)}`;
    return rows.map(({ json }) => JSON.parse(json) as StationVelocity);
  }
}
