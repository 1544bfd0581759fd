import { join } from 'node:path';
import {
  cpuSeconds,
  diskBytes,
  megabytes,
  simulatedNetwork,
  until,
  withServers,
} from './network-support.mjs';
import { library, mean, median, printTable } from './support.mjs';

// Every fourth station changes its antenna half-way, and so never has a full window.
const [STATION_DAYS, MAPS] = [80 * 12, 60 * 2];
const JOBS = STATION_DAYS + 2 * MAPS;
const PARTS = 8;

/** `skystack up` with default settings on 80 stations for 12 days: memory as the work goes on, and what the work costs. */
export function campaign() {
  const inputs = simulatedNetwork();
  return withServers(async ({ folder, natsUrl, natsId, postgresId, start }) => {
    const started = Date.now();
    const up = await start(['up'], inputs);
    const processes = { skystack: up.child.pid, 'nats-server': natsId, PostgreSQL: postgresId };
    const samples = [];
    await until(() => {
      samples.push({ done: up.logs('job done').length, memory: Object.values(processes).map(megabytes) });
      return up.logs('published').length >= JOBS;
    }, 3000);
    const minutes = (Date.now() - started) / 60_000;
    const jobs = up.logs('job done');

    const rows = Array.from({ length: PARTS }, (_, part) => {
      const [from, to] = [(part * JOBS) / PARTS, ((part + 1) * JOBS) / PARTS];
      const memory = samples.filter(({ done }) => done >= from && done < to).map((sample) => sample.memory);
      const kinds = [...new Set(jobs.slice(from, to).map(({ kind }) => kind))].sort().join(', ');
      const columns = [0, 1, 2].map((index) => memory.map((values) => values[index]));
      return [
        `${from + 1} to ${to}`,
        kinds,
        ...columns.map((values) => `${median(values).toFixed(0)} / ${Math.max(...values).toFixed(0)}`),
      ];
    });
    printTable(
      `${jobs.length} jobs in ${minutes.toFixed(1)} minutes. Memory in MB, median / largest`,
      ['Jobs', 'Kinds', ...Object.keys(processes)],
      rows,
    );

    const seconds = (kind) =>
      mean(jobs.filter((job) => job.kind === kind).map((job) => job.seconds)).toFixed(2);
    const ingested = up.logs('file ingested').length;
    printTable(
      'Seconds',
      ['Of', 'Seconds'],
      [
        ...['raw', 'map', 'corrected'].map((kind) => [`A ${kind} job, by the clock`, seconds(kind)]),
        ...Object.entries(processes).map(([name, id]) => [
          `CPU of ${name}, in all, with ${ingested} files ingested`,
          cpuSeconds(id).toFixed(0),
        ]),
      ],
    );

    const bus = await library('bus').Bus.connect(natsUrl, 'benchmark');
    const { bytes, messages } = (await bus.connection.manager.streams.info('SKYSTACK_FACTS')).state;
    await bus.close();
    const lastDay = join(folder, 'published/CLEA00SIM/2024-05-12');
    printTable(
      'Disk',
      ['Of', 'MB'],
      [
        ['An observation file', diskBytes(inputs.obs) / STATION_DAYS],
        ["A day's products", diskBytes(inputs.products) / 12],
        ['The published files of a full station-day', diskBytes(lastDay)],
        ['All published files', diskBytes(join(folder, 'published'))],
        ['All of NATS', diskBytes(join(folder, 'nats'))],
        [`The ${messages} facts`, bytes],
      ].map(([name, size]) => [name, (size / 1e6).toFixed(2)]),
    );
  });
}
