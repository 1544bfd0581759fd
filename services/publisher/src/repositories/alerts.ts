import { Injectable } from '@nestjs/common';
import { Database, Prisma } from '@skystack/database';
import type { AlertRaised, AlertWithdrawn } from '@skystack/events';
import { EventRepository } from './events';
import { listClauses, type ListQuery } from './query';

@Injectable()
export class AlertRepository {
  private readonly client: Database['client'];

  constructor(
    database: Database,
    private readonly events: EventRepository,
  ) {
    this.client = database.client;
  }

  raise(alert: AlertRaised): Promise<void> {
    return this.events.commit([this.client.publisherAlert.create({ data: alert })], 'alert.raised', alert);
  }

  /** Its figures move a little as earlier days come in; that is not worth waking anyone for. */
  async reword({ station, day, kind, ...data }: AlertRaised): Promise<void> {
    await this.client.publisherAlert.updateMany({ where: { station, day, kind }, data });
  }

  withdraw(key: AlertWithdrawn): Promise<void> {
    return this.events.commit(
      [this.client.publisherAlert.deleteMany({ where: key })],
      'alert.withdrawn',
      key,
    );
  }

  list(query: ListQuery): Promise<AlertRaised[]> {
    return this.client.$queryRaw`
      SELECT station, day, kind, since, message, simulated FROM publisher_alerts
      ${listClauses(query, Prisma.sql`station, day, kind`)}`;
  }
}
