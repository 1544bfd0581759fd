import {
  Controller,
  Inject,
  ServiceUnavailableException,
  type OnModuleDestroy,
  type OnModuleInit,
} from '@nestjs/common';
import { ROUTES, type ParametersOf } from '@skystack/api';
import { LOG } from '@skystack/bus';
import { Gauges, type Logger } from '@skystack/telemetry';
import type { Response } from 'express';
import { checked, Serves } from '../http/serves';
import { Feed } from './feed';
import { Subscriber } from './subscriber';

const MOST_SUBSCRIBERS = 5000;

@Controller()
export class FeedController implements OnModuleInit, OnModuleDestroy {
  private readonly gauges = new Gauges();
  private subscribers = 0;

  constructor(
    private readonly feed: Feed,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onModuleInit(): void {
    this.gauges.add('subscribers', 'Open connections to the live feed', () =>
      Promise.resolve([{ labels: {}, value: this.subscribers }]),
    );
  }

  onModuleDestroy(): void {
    this.gauges.stop();
  }

  @Serves(ROUTES.events)
  async events({ station, type, after }: ParametersOf<'events'>, response: Response): Promise<void> {
    const header = response.req.get('last-event-id');
    const lastEventId = header ? checked(ROUTES.events, { after: header }).after : after;
    if (this.subscribers >= MOST_SUBSCRIBERS) {
      throw new ServiceUnavailableException(
        `the feed has ${MOST_SUBSCRIBERS} subscribers, and takes no more`,
      );
    }
    this.subscribers++;
    await new Subscriber(this.feed, response, { stations: station, types: type })
      .serve(lastEventId === undefined ? undefined : Number(lastEventId))
      .catch((error: unknown) => {
        this.log.warn({ err: error }, 'a subscriber was dropped; it can resume');
      });
    this.subscribers--;
  }
}
