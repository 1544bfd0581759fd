import { Injectable } from '@nestjs/common';
import { Database, insert, Prisma, update, upsert } from '@skystack/database';
import type { AlertRaised, AlertWithdrawn } from '@skystack/events';
import { shiftIsoDay } from '@skystack/geodesy';
import { EventRepository } from './events';
import { listClauses, type ListQuery } from './query';
import { StationRepository } from './stations';
import { TrajectoryRepository } from './trajectories';

/** Reprocessing may move an alert by a few days, and a decision follows it. */
const DECISION_REACH_DAYS = 3;

const TABLE = 'publisher_alerts';

function rowOf({ since, message, simulated, state, positionSteps, sizeEnu }: AlertRaised): object {
  return { since, message, simulated, state, positionSteps: positionSteps ?? null, sizeEnu: sizeEnu ?? null };
}

const keyOf = ({ station, day, kind }: AlertWithdrawn): AlertWithdrawn => ({ station, day, kind });

/** A row holds what the data say. An operator's decision is laid over it when it is read. */
@Injectable()
export class AlertRepository {
  constructor(
    private readonly database: Database,
    private readonly events: EventRepository,
    private readonly stations: StationRepository,
    private readonly trajectories: TrajectoryRepository,
  ) {}

  async raise(alert: AlertRaised): Promise<void> {
    const writes = [
      insert(TABLE, { ...keyOf(alert), ...rowOf(alert) }),
      this.trajectories.markStale(alert.station, true),
    ];
    await this.events.commit(writes, 'alert.raised', await this.withDecision(alert));
  }

  /** Its figures move a little as other days come in; that is not worth waking anyone for, but a new state is. */
  async revise(alert: AlertRaised, earlier: AlertRaised): Promise<void> {
    const { station } = alert;
    const write = update(TABLE, keyOf(alert), rowOf(alert));
    if (earlier.decided || (earlier.state ?? alert.state) === alert.state) await this.database.execute(write);
    else {
      await this.events.commit([write, this.trajectories.markStale(station, true)], 'alert.changed', alert);
    }
  }

  withdraw(key: AlertWithdrawn): Promise<void> {
    const writes = [
      Prisma.sql`DELETE FROM publisher_alerts WHERE station = ${key.station} AND day = ${key.day} AND kind = ${key.kind}`,
      this.trajectories.markStale(key.station, true),
    ];
    return this.events.commit(writes, 'alert.withdrawn', key);
  }

  /** Without a state, the data decide again. Undefined if there is no such alert. */
  async decide(key: AlertWithdrawn, state?: 'confirmed' | 'dismissed'): Promise<AlertRaised | undefined> {
    const { station, day, kind } = key;
    const row = await this.database.client.publisherAlert.findFirst({ where: key });
    if (!row) return undefined;
    const alert = { ...withoutNulls(row), ...(state && { state, decided: true }) };
    const writes = [
      Prisma.sql`DELETE FROM publisher_decisions WHERE ${near(alert)} AND since <> ${state ? alert.since : ''}`,
      ...(state ? [upsert('publisher_decisions', { station, kind, since: alert.since }, { state })] : []),
      this.stations.markStale(station, state ? '' : day),
      this.trajectories.markStale(station, true),
    ];
    await this.events.commit(writes, 'alert.changed', alert);
    return alert;
  }

  async list(query: ListQuery): Promise<AlertRaised[]> {
    const rows = await this.database.rows<object>`
      SELECT station, day, kind, since, message, simulated, "positionSteps", "sizeEnu",
        coalesce(decision, state) AS state, nullif(decision IS NOT NULL, false) AS decided
      FROM publisher_alerts AS own LEFT JOIN LATERAL (
        SELECT state AS decision FROM publisher_decisions
        WHERE station = own.station AND kind = own.kind AND abs(since::date - own.since::date) <= ${DECISION_REACH_DAYS} LIMIT 1
      ) AS decisions ON true
      ${listClauses(query, Prisma.sql`station, day, kind`)}`;
    return rows.map(withoutNulls);
  }

  private async withDecision(alert: AlertRaised): Promise<AlertRaised> {
    const decision = (
      await this.database.rows<
        Pick<AlertRaised, 'state'>
      >`SELECT state FROM publisher_decisions WHERE ${near(alert)}`
    ).at(0);
    return decision ? { ...alert, state: decision.state, decided: true } : alert;
  }
}

function withoutNulls(row: object): AlertRaised {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as AlertRaised;
}

function near({ station, kind, since }: AlertRaised): Prisma.Sql {
  return Prisma.sql`station = ${station} AND kind = ${kind}
    AND since BETWEEN ${shiftIsoDay(since, -DECISION_REACH_DAYS)} AND ${shiftIsoDay(since, DECISION_REACH_DAYS)}`;
}
