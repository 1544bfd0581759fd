import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Controller } from '@nestjs/common';
import { FACTS, JobFailed, ObservationRemoved, STACK_JOBS, StackJob } from '@skystack/events';
import { DEFAULT_MAP_SETTINGS } from '@skystack/stacking';
import { createLogger } from '@skystack/telemetry';
import { scratchFolder, until } from '../../../test/support/command';
import { useServers } from '../../../test/support/servers';
import { Bus, JobRunner, On, OnCaughtUp, startService } from './index';

describe('on a real nats-server', () => {
  const servers = useServers('nats');
  const environment = () => ({ natsUrl: servers.NATS_URL, log: createLogger('silent') });
  let bus;
  beforeEach(async () => {
    bus = await Bus.connect(servers.NATS_URL, 'test');
  });
  afterEach(() => bus.close());

  test('a wrong password is refused without being repeated', async () => {
    const attempt = Bus.connect(servers.NATS_URL.replace(/:\w+@/, ':guess@'), 'test');
    await expect(attempt).rejects.toThrow(/^cannot connect to NATS at 127\.0\.0\.1:\d+: .*Authorization/i);
  });

  test('files come back whole, and ledgers outlive their process', async () => {
    const bytes = Buffer.alloc(3_000_000, 'skystack');
    expect(bytes.equals((await bus.files.get(await bus.files.put('a', bytes))).bytes)).toBe(true);
    const ledger = await bus.ledger('test');
    await ledger.set('any / text *', { size: 1 });
    await ledger.set('gone', {});
    await ledger.delete('gone');
    const reloaded = await bus.ledger('test');
    expect(reloaded.keys().map((key) => [key, reloaded.get(key)])).toEqual([['any / text *', { size: 1 }]]);
  });

  test('a fact is acknowledged only once handled, and an unreadable one blocks nothing', async () => {
    const seen = [];
    @Controller()
    class Reader {
      @On(ObservationRemoved)
      removed({ source }) {
        seen.push(source);
        if (seen.length === 1) throw new Error('the first try fails');
      }

      @OnCaughtUp()
      caughtUp() {
        seen.push('caught up');
      }
    }
    await bus.publish(ObservationRemoved, { source: 'a' });
    await bus.publish({ ...ObservationRemoved, version: 99 }, { source: 'from the future' });
    await bus.publish(ObservationRemoved, { source: 'b' });
    const service = await startService(environment(), {
      name: 'reader',
      options: {},
      subscription: { stream: FACTS },
      controllers: [Reader],
    });
    await until(() => bus.isIdle(['reader']));
    await service.stop();
    expect(seen).toEqual(['a', 'b', 'caught up', 'a', 'caught up']);
  });

  test('bad input parks a job at once, and a fault after five attempts', async () => {
    const taskFile = join(scratchFolder(), 'task.cjs');
    writeFileSync(
      taskFile,
      `module.exports = (station) => { if (station === 'BAD') return { refusal: 'bad input' }; throw new Error('fault'); };`,
    );
    const attempts = [];
    const failures = [];
    @Controller()
    class Worker {
      constructor(private readonly runner: JobRunner) {}

      @On(StackJob)
      build({ jobId, station, day }, delivery) {
        attempts.push(station);
        return this.runner.run({ jobId, station, day, kind: 'map' }, delivery, {
          prepare: async () => station,
          publish: async () => undefined,
        });
      }
    }
    @Controller()
    class Reader {
      @On(JobFailed)
      failed({ reason }) {
        failures.push(reason);
      }
    }
    const equipment = {
      receiverType: '',
      receiverSerial: '',
      antennaType: '',
      radome: '',
      antennaSerial: '',
      eccentricity: [0, 0, 0],
      orientationDegrees: 0,
    };
    for (const [station, digit] of [
      ['BAD', '1'],
      ['FAULT', '2'],
    ]) {
      const jobId = digit.repeat(64);
      await bus.publish(StackJob, {
        jobId,
        station,
        day: '2011-10-09',
        residuals: [{ hash: jobId, name: 'a' }],
        missingDays: [],
        equipment,
        settings: DEFAULT_MAP_SETTINGS,
      });
    }
    const services = [
      await startService(environment(), {
        name: 'failures',
        options: {},
        subscription: { stream: FACTS },
        controllers: [Reader],
      }),
      await startService(environment(), {
        name: 'worker',
        options: { taskFile, threads: 1 },
        subscription: { stream: STACK_JOBS },
        controllers: [Worker],
        providers: [JobRunner],
      }),
    ];
    await until(() => bus.isIdle(['failures']));
    for (const service of services) await service.stop();
    expect(attempts).toEqual(['BAD', 'FAULT', 'FAULT', 'FAULT', 'FAULT', 'FAULT']);
    expect(failures).toEqual(['bad input', 'gave up after repeated failures: fault']);
  });
});
