import { setTimeout as sleep } from 'node:timers/promises';
import type { Consumer, ConsumerMessages, JsMsg } from '@nats-io/jetstream';
import { Server, type CustomTransportStrategy } from '@nestjs/microservices';
import { envelopeSchema, type EventDefinition, type StreamDefinition } from '@skystack/events';
import type { Logger } from '@skystack/telemetry';
import { isObservable, lastValueFrom } from 'rxjs';
import { ACKNOWLEDGE_WAIT_MILLISECONDS, type Bus } from './bus';
import { CAUGHT_UP, type Delivery } from './decorators';

export interface Subscription {
  readonly stream: StreamDefinition;
  /** Messages handled at once; 1 by default. */
  readonly concurrency?: number;
}

export interface TransportOptions extends Subscription {
  readonly name: string;
  readonly log: Logger;
  /** Told when a message has failed many times. It is still tried again. */
  readonly onStuck?: (error: Error) => void;
}

const ATTEMPTS = 5;
const FACTS_PER_FETCH = 50;
/** A backlog that never ends must not put off the caught-up handler for ever. */
const LONGEST_CATCH_UP_MILLISECONDS = 30_000;

/** Feeds a Nest application from a durable JetStream consumer. Nest's own NATS transport never acknowledges. */
export class JetStreamTransport extends Server implements CustomTransportStrategy {
  private readonly fetches = new Set<ConsumerMessages>();
  private loops: Promise<void>[] = [];
  private closed = false;
  private caughtUpAt = Date.now();

  constructor(
    private readonly bus: Bus,
    private readonly options: TransportOptions,
  ) {
    super();
  }

  async listen(callback: (error?: unknown) => void): Promise<void> {
    try {
      const consumer = await this.bus.consumer(this.options.stream, this.options.name);
      if ((await consumer.info()).num_pending === 0) await this.call(CAUGHT_UP);
      this.loops = Array.from({ length: this.options.concurrency ?? 1 }, () => this.consume(consumer));
      callback();
    } catch (error) {
      callback(error);
    }
  }

  /** Finishes the messages in hand first. */
  async close(): Promise<void> {
    this.closed = true;
    for (const fetch of this.fetches) fetch.stop();
    await Promise.all(this.loops);
  }

  on(): never {
    throw new Error('JetStreamTransport has no status events');
  }

  unwrap(): never {
    throw new Error('inject the Bus instead');
  }

  private async consume(consumer: Consumer): Promise<void> {
    while (this.isOpen()) {
      let fetch: ConsumerMessages | undefined;
      try {
        // A worker takes one job at a time, so that none waits behind another while a second worker is free.
        fetch = await consumer.fetch({
          max_messages: this.options.stream.workQueue ? 1 : FACTS_PER_FETCH,
          expires: 5000,
        });
        this.fetches.add(fetch);
        if (!this.isOpen()) fetch.stop();
        for await (const message of fetch) {
          if (this.isOpen()) await this.deliver(message);
          else message.nak();
        }
      } catch (error) {
        this.options.log.warn({ err: error }, 'cannot fetch from NATS; trying again');
        await sleep(1000);
      } finally {
        if (fetch) this.fetches.delete(fetch);
      }
    }
  }

  private isOpen(): boolean {
    return !this.closed;
  }

  private async deliver(message: JsMsg): Promise<void> {
    const { deliveryCount, pending } = message.info;
    const keepAlive = setInterval(() => {
      message.working();
    }, ACKNOWLEDGE_WAIT_MILLISECONDS / 4);
    try {
      const event = this.decode(message);
      if (event) {
        await this.call(event.type, event.data, {
          occurredAt: event.occurredAt,
          lastAttempt: deliveryCount >= ATTEMPTS,
        });
      }
      if (pending === 0 || Date.now() - this.caughtUpAt > LONGEST_CATCH_UP_MILLISECONDS) {
        await this.call(CAUGHT_UP);
        this.caughtUpAt = Date.now();
      }
      await message.ackAck();
    } catch (error) {
      this.options.log.error(
        { err: error, subject: message.subject, deliveryCount },
        'handling failed; it will be tried again',
      );
      if (deliveryCount >= ATTEMPTS) this.options.onStuck?.(error as Error);
      message.nak(Math.min(60_000, 250 * 2 ** deliveryCount));
    } finally {
      clearInterval(keepAlive);
    }
  }

  /** Undefined for an event that this service has no use for, or that can never be read. */
  private decode(message: JsMsg): { type: string; data: unknown; occurredAt: Date } | undefined {
    try {
      const { type, version, occurredAt, data } = envelopeSchema.parse(message.json());
      const definition = this.getHandlerByPattern(type)?.extras?.definition as
        EventDefinition<unknown> | undefined;
      if (!definition) return undefined;
      if (version !== definition.version) {
        throw new Error(`${type} has version ${version}, and this service reads ${definition.version}`);
      }
      return { type, data: definition.schema.parse(data), occurredAt: new Date(occurredAt) };
    } catch (error) {
      this.options.log.error(
        { err: error, subject: message.subject, sequence: message.seq },
        'skipping an unreadable message',
      );
      return undefined;
    }
  }

  private async call(pattern: string, data?: unknown, delivery?: Delivery): Promise<void> {
    const result: unknown = await this.getHandlerByPattern(pattern)?.(data, delivery);
    if (isObservable(result)) await lastValueFrom(result, { defaultValue: undefined });
  }
}
