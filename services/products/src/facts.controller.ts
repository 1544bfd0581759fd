import { Controller } from '@nestjs/common';
import { On, OnCaughtUp } from '@skystack/bus';
import { ObservationIngested } from '@skystack/events';
import { Announcer } from './announcer';

@Controller()
export class FactsController {
  constructor(private readonly announcer: Announcer) {}

  @On(ObservationIngested)
  async observationIngested({ days }: ObservationIngested): Promise<void> {
    for (const { day } of days) await this.announcer.want(day);
  }

  @OnCaughtUp()
  caughtUp(): Promise<void> {
    return this.announcer.announceNewDays();
  }
}
