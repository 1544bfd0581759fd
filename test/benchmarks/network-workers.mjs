import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { simulatedNetwork, until, withServers } from './network-support.mjs';
import { mean, printTable } from './support.mjs';

const ROUNDS = 4;
const PHASE_MILLISECONDS = 25_000;

/** One-thread ppp workers on a full queue, beside all other services. The second is stopped and continued in turn. */
export function workers() {
  const inputs = simulatedNetwork();
  return withServers(async ({ start }) => {
    const settings = {
      ...inputs,
      obs: [122, 123, 124, 125, 126, 127].map((day) => join(inputs.obs, `2024/${day}`)),
    };
    const ingest = await start(['service', 'ingest'], settings);
    for (const name of ['products', 'scheduler', 'publisher', 'stacking'])
      await start(['service', name], settings);
    await until(() => ingest.logs('file ingested').length === 80 * settings.obs.length, 1000);
    const pair = [
      await start(['service', 'ppp', '--threads', '1']),
      await start(['service', 'ppp', '--threads', '1']),
    ];
    await until(() => pair.every((worker) => worker.logs('job done').length >= 10), 1000);

    const jobsPerMinute = async (signal) => {
      pair[1].child.kill(signal);
      const from = Date.now() + 2000;
      await sleep(2000 + PHASE_MILLISECONDS);
      // From one job's end to another's, so that none is counted in part.
      const rates = pair.map((worker) => {
        const ends = worker
          .logs('job done')
          .map(({ time }) => Date.parse(time))
          .filter((time) => time > from);
        return ends.length > 1 ? (60_000 * (ends.length - 1)) / (ends.at(-1) - ends[0]) : 0;
      });
      return rates[0] + rates[1];
    };
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push([await jobsPerMinute('SIGSTOP'), await jobsPerMinute('SIGCONT')]);
    const overall = [0, 1].map((index) => mean(rounds.map((rates) => rates[index])));
    printTable(
      'Raw solutions a minute',
      ['Round', 'One worker', 'Two workers', 'Ratio'],
      [...rounds, overall].map(([one, two], index) => [
        index < ROUNDS ? index + 1 : 'Mean',
        one.toFixed(1),
        two.toFixed(1),
        (two / one).toFixed(2),
      ]),
    );
  });
}
