import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cpuSeconds, simulatedInputs, until, withServers } from './network-support.mjs';
import { library, mean, printTable } from './support.mjs';

const { Simulation } = library('simulation');

const [STATIONS, WINDOW] = [80, 10];
const IDS = Array.from({ length: STATIONS }, (_, index) => `R${String(index).padStart(3, '0')}00SIM`);

/** Copies of the reflective site, whose map is never spared for want of significance. */
function dayWriter(folder) {
  const simulation = new Simulation({ days: WINDOW + 1, stations: 2 });
  const [, station] = simulation.stations;
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), path.endsWith('.gz') ? gzipSync(text, { level: 1 }) : text);
  };
  const [antex, loading] = simulation.modelFiles();
  write(antex.path, antex.text());
  write(loading.path, IDS.map((id) => loading.text().replace(station.id, id)).join(''));
  return (day) => {
    for (const { path, text } of simulation.productFiles(day)) write(path, text());
    const { path, text } = simulation.observationFile(station, day);
    const original = text();
    for (const id of IDS) {
      write(join('obs', basename(path).replace(station.id, id)), original.replace(station.id, id));
    }
  };
}

/** With ten days behind them, 80 stations get an eleventh: ingest, raw pass, map, corrected pass and publication. */
export function servicesCost(rtklibSeconds) {
  return withServers(async ({ folder, natsId, postgresId, start }) => {
    const writeDay = dayWriter(join(folder, 'simulated'));
    for (let day = 0; day < WINDOW; day++) writeDay(day);
    const up = await start(['up'], { ...simulatedInputs(join(folder, 'simulated')), settleTime: 1 });
    const published = (count) => until(() => up.logs('published').length >= count, 1000);
    await published(STATIONS * WINDOW);

    const processes = { skystack: up.child.pid, 'nats-server': natsId, PostgreSQL: postgresId };
    const [before, earlierJobs] = [Object.values(processes).map(cpuSeconds), up.logs('job done').length];
    writeDay(WINDOW);
    await published(STATIONS * (WINDOW + 3));
    const each = Object.values(processes).map((id, index) => (cpuSeconds(id) - before[index]) / STATIONS);
    const total = each.reduce((sum, seconds) => sum + seconds);
    const jobs = up.logs('job done').slice(earlierJobs);
    const byClock = ['raw', 'map', 'corrected'].map((kind) =>
      mean(jobs.filter((job) => job.kind === kind).map(({ seconds }) => seconds)).toFixed(2),
    );
    printTable(
      `CPU seconds for a full station-day, of ${STATIONS} SIMULATED stations`,
      [
        ...Object.keys(processes),
        'All',
        "Ratio to RTKLIB's NIST day",
        'Raw / map / corrected job, by the clock',
      ],
      [
        [
          ...each.map((seconds) => seconds.toFixed(2)),
          total.toFixed(2),
          (total / rtklibSeconds).toFixed(2),
          byClock.join(' / '),
        ],
      ],
    );
  });
}
