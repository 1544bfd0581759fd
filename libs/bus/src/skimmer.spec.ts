import { Controller } from '@nestjs/common';
import { DatabaseLost, FACTS, ObservationRemoved } from '@skystack/events';
import { createLogger } from '@skystack/telemetry';
import { until } from '../../../test/support/command';
import { useServers } from '../../../test/support/servers';
import { Bus, On, startService } from './index';

describe('on a real nats-server', () => {
  const servers = useServers('nats');

  test('a service that skims takes facts ahead, hands them back at a stop, and misses none', async () => {
    const bus = await Bus.connect(servers.NATS_URL, 'test');
    const environment = { natsUrl: servers.NATS_URL, log: createLogger('silent') };
    const seen = [];
    let release;
    const released = new Promise((resolve) => (release = resolve));
    @Controller()
    class Reader {
      @On(ObservationRemoved)
      async removed({ source }) {
        seen.push(source);
        await released;
      }
    }
    const sources = ['skimmed 1', 'skimmed 2', 'skimmed 3'];
    for (const source of sources) {
      for (let count = 0; count < 30; count++) await bus.publish(DatabaseLost, {});
      await bus.publish(ObservationRemoved, { source });
    }
    const subscription = { stream: FACTS, skims: true };
    const start = () =>
      startService(environment, { name: 'skimmer', options: {}, subscription, controllers: [Reader] });
    const first = await start();
    await until(() => seen.length === 1);
    const { num_ack_pending: taken } = await bus.connection.manager.consumers.info(FACTS.name, 'skimmer');
    const stopped = first.stop();
    setTimeout(release, 200);
    await stopped;
    expect([taken > 30, seen]).toEqual([true, ['skimmed 1']]);

    const second = await start();
    await until(() => bus.hasRead('skimmer'));
    await second.stop();
    await bus.close();
    expect(seen).toEqual(sources);
  });
});
