import {
  AckPolicy,
  jetstream,
  jetstreamManager,
  RetentionPolicy,
  StorageType,
  type Consumer,
  type JetStreamClient,
  type JetStreamManager,
} from '@nats-io/jetstream';
import { Kvm } from '@nats-io/kv';
import { Objm } from '@nats-io/obj';
import { connect, nanos, type NatsConnection, type NodeConnectionOptions } from '@nats-io/transport-node';
import {
  FACTS,
  STREAMS,
  subjectOf,
  type Envelope,
  type EventDefinition,
  type StreamDefinition,
} from '@skystack/events';
import { FileStore } from './file-store';
import { Ledger } from './ledger';

/** A message that is neither acknowledged nor kept alive for this long goes to another worker. */
export const ACKNOWLEDGE_WAIT_MILLISECONDS = 15_000;
const REQUEST_TIMEOUT_MILLISECONDS = 30_000;

/** The client takes no credentials from a URL. Several servers are separated by commas. */
function connectionOptions(natsUrl: string): NodeConnectionOptions {
  const urls = natsUrl
    .split(',')
    .map((url) => new URL(url.includes('://') ? url.trim() : `nats://${url.trim()}`));
  const [user, pass] = [urls[0].username, urls[0].password].map(decodeURIComponent);
  const credentials = pass ? { user, pass } : user ? { token: user } : {};
  return {
    servers: urls.map(({ host }) => host),
    ...credentials,
    ...(urls[0].protocol === 'tls:' && { tls: {} }),
  };
}

export class Bus {
  private lastOccurredAt = 0;

  private constructor(
    private readonly connection: NatsConnection,
    private readonly client: JetStreamClient,
    private readonly manager: JetStreamManager,
    readonly files: FileStore,
  ) {}

  /** Connects, and creates whatever streams are missing. */
  static async connect(natsUrl: string, name: string): Promise<Bus> {
    const options = connectionOptions(natsUrl);
    const connection = await connect({ ...options, name, maxReconnectAttempts: -1 }).catch(
      (error: unknown) => {
        throw new Error(`cannot connect to NATS at ${String(options.servers)}: ${(error as Error).message}`);
      },
    );
    try {
      const client = jetstream(connection, { timeout: REQUEST_TIMEOUT_MILLISECONDS });
      const manager = await jetstreamManager(connection, { timeout: REQUEST_TIMEOUT_MILLISECONDS });
      const existing = await manager.streams.names().next();
      for (const stream of STREAMS.filter((wanted) => !existing.includes(wanted.name))) {
        const retention = stream.workQueue ? RetentionPolicy.Workqueue : RetentionPolicy.Limits;
        await manager.streams.add({
          name: stream.name,
          subjects: [`${stream.subjectPrefix}.>`],
          retention,
          storage: StorageType.File,
        });
      }
      return new Bus(
        connection,
        client,
        manager,
        new FileStore(await new Objm(client).create('skystack-files')),
      );
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** Resolves once the event is stored. JetStream drops a repeat of an id that it saw in the last two minutes. */
  async publish<Data>(definition: EventDefinition<Data>, data: Data, id?: string): Promise<void> {
    // Consumers order a service's events by this time, so no two may share one.
    this.lastOccurredAt = Math.max(Date.now(), this.lastOccurredAt + 1);
    const { type, version, schema } = definition;
    const envelope: Envelope = {
      type,
      version,
      occurredAt: new Date(this.lastOccurredAt).toISOString(),
      data: schema.parse(data),
    };
    await this.client.publish(subjectOf(definition, data), JSON.stringify(envelope), { msgID: id });
  }

  /** The durable consumer of that name. A new one starts at the stream's first message. */
  async consumer(stream: StreamDefinition, name: string): Promise<Consumer> {
    await this.manager.consumers.add(stream.name, {
      durable_name: name,
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(ACKNOWLEDGE_WAIT_MILLISECONDS),
    });
    return this.client.consumers.get(stream.name, name);
  }

  async ledger<Value>(name: string): Promise<Ledger<Value>> {
    return Ledger.load(await new Kvm(this.client).create(`skystack-${name}`));
  }

  async hasRead(reader: string): Promise<boolean> {
    const { num_pending: unread, num_ack_pending: inHand } = await this.manager.consumers.info(
      FACTS.name,
      reader,
    );
    return unread + inHand === 0;
  }

  /**
   * True when the readers have dealt with every fact and no job is queued. Readers issue jobs before they
   * acknowledge a fact, and workers publish facts before they acknowledge a job, so this order misses nothing.
   */
  async isIdle(readers: readonly string[]): Promise<boolean> {
    const lastFact = async (): Promise<number> =>
      (await this.manager.streams.info(FACTS.name)).state.last_seq;
    const before = await lastFact();
    for (const reader of readers) if (!(await this.hasRead(reader))) return false;
    for (const { name } of STREAMS.filter((stream) => stream.workQueue)) {
      if ((await this.manager.streams.info(name)).state.messages > 0) return false;
    }
    return before === (await lastFact());
  }

  async close(): Promise<void> {
    await this.connection.close();
  }
}
