import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { copiedStations } from './copied-stations.mjs';
import { cpuSeconds, simulatedInputs, until, withServers } from './network-support.mjs';
import { library, mean, printTable } from './support.mjs';

const ROUNDS = 3;
const PHASE_MILLISECONDS = 5000;

const confine = ({ child }, cores) =>
  execFileSync('taskset', ['--all-tasks', '--pid', '--cpu-list', cores, String(child.pid)]);

/** One-thread ppp workers on a full queue, beside all other services. The second is stopped and continued in turn. */
export function workers() {
  return withServers(async ({ folder, start, natsUrl, natsId, postgresId }) => {
    const simulated = join(folder, 'simulated');
    const writeDay = copiedStations(simulated, { stations: 80, days: 12 });
    for (let day = 0; day < 12; day++) writeDay(day);
    const inputs = simulatedInputs(simulated);
    const services = {};
    for (const name of ['ingest', 'products', 'scheduler', 'publisher']) {
      services[name] = await start(['service', name], inputs);
    }

    const bus = await library('bus').Bus.connect(natsUrl, 'benchmark');
    await until(async () => (await bus.backlog(library('events').PPP_JOBS, 'backfill')) === 80 * 12, 1000);
    await bus.close();
    const pair = [
      await start(['service', 'ppp', '--threads', '1']),
      await start(['service', 'ppp', '--threads', '1']),
    ];
    const done = () => pair.flatMap((worker) => worker.logs('job done')).length;
    await until(() => done() >= 30, 1000);

    const jobsPerMinute = async (signal) => {
      pair[1].child.kill(signal);
      const from = Date.now() + 1000;
      await sleep(1000 + PHASE_MILLISECONDS);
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
    const processes = {
      workers: pair.map(({ child }) => child.pid),
      scheduler: [services.scheduler.child.pid],
      publisher: [services.publisher.child.pid],
      'ingest and products': [services.ingest.child.pid, services.products.child.pid],
      'nats-server': [natsId],
      PostgreSQL: [postgresId],
    };
    const cpu = () => Object.values(processes).map((ids) => ids.reduce((sum, id) => sum + cpuSeconds(id), 0));
    const [cpuBefore, doneBefore] = [cpu(), done()];

    const rows = [];
    let costs;
    // V8 compiles and collects on threads of its own, so a lone worker that is free to do so takes more than one core.
    const cases = [
      ['Free on two cores, beside all services', ['0,1', '0,1'], []],
      ['A core each, beside all services', ['0', '1'], []],
      ['A core each, beside NATS alone', ['0', '1'], Object.values(services)],
    ];
    for (const [name, cores, paused] of cases) {
      if (paused.length > 0) {
        costs = cpu().map((seconds, index) => (seconds - cpuBefore[index]) / (done() - doneBefore));
      }
      for (const { child } of paused) child.kill('SIGSTOP');
      pair.forEach((worker, index) => confine(worker, cores[index]));
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) {
        rounds.push([await jobsPerMinute('SIGSTOP'), await jobsPerMinute('SIGCONT')]);
      }
      const [one, two] = [0, 1].map((index) => mean(rounds.map((rates) => rates[index])));
      rows.push([
        name,
        one.toFixed(0),
        two.toFixed(0),
        (two / one).toFixed(2),
        rounds.map(([a, b]) => (b / a).toFixed(2)).join(', '),
      ]);
    }
    if (done() >= 80 * 12) throw new Error('the queue ran dry; shorten the phases');
    printTable('Raw solutions a minute', ['Workers', 'One', 'Two', 'Ratio', 'Ratio by round'], rows);
    printTable('CPU ms a raw solution', Object.keys(processes), [
      costs.map((seconds) => (1000 * seconds).toFixed(0)),
    ]);
  });
}
