import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { copiedStations } from './copied-stations.mjs';
import { cpuSeconds, diskBytes, ENTRY, simulatedInputs, until, withServers } from './network-support.mjs';
import { dataPath, mean, printTable } from './support.mjs';

const WINDOW = 10;
const CASES = [
  { name: 'GPS, defaults', stations: 24, systems: ['G'] },
  { name: 'GPS, no track layers', stations: 24, systems: ['G'], settings: { map: { trackLayers: false } } },
  {
    name: 'GPS, compact residuals and no track layers',
    stations: 24,
    systems: ['G'],
    settings: { compactResiduals: true, map: { trackLayers: false } },
  },
  {
    name: 'Five systems, compact residuals',
    stations: 6,
    systems: [...'GERCJ'],
    settings: { compactResiduals: true },
  },
];

/** The stations' twelfth day, from ingest to publication. It is their second with a map, so nine of its days are reduced. */
function costOf({ name, stations, systems, settings }, rtklibSeconds) {
  return withServers(async ({ folder, natsId, postgresId, start }) => {
    const simulated = join(folder, 'simulated');
    const writeDay = copiedStations(simulated, { stations, systems, days: WINDOW + 2 });
    for (let day = 0; day < WINDOW; day++) writeDay(day);
    const up = await start(['up'], { ...simulatedInputs(simulated), settleTime: 1, ...settings });
    const published = (count) => until(() => up.count('published') >= count, 1000);
    await published(stations * WINDOW);
    writeDay(WINDOW);
    await published(stations * (WINDOW + 3));

    const ids = [up.child.pid, natsId, postgresId];
    const [before, earlierJobs] = [ids.map(cpuSeconds), up.count('job done')];
    writeDay(WINDOW + 1);
    await published(stations * (WINDOW + 6));
    const each = ids.map((id, index) => (cpuSeconds(id) - before[index]) / stations);
    const total = each.reduce((sum, seconds) => sum + seconds);
    const jobs = up.logs('job done').slice(earlierJobs);
    const byClock = ['raw', 'map', 'corrected'].map((kind) =>
      mean(jobs.filter((job) => job.kind === kind).map(({ seconds }) => seconds)).toFixed(2),
    );
    const { station, day } = jobs[0];
    const megabytes = diskBytes(join(folder, 'published', station, day)) / 1e6;
    const numbers = [...each, total, total / rtklibSeconds, megabytes].map((value) => value.toFixed(2));
    return [name, stations, ...numbers, byClock.join(' / ')];
  });
}

export async function servicesCost(rtklibSeconds) {
  const rows = [];
  for (const entry of CASES) {
    rows.push(await costOf(entry, rtklibSeconds));
    console.error(rows.at(-1).join(' | '));
  }
  printTable(
    'CPU seconds for a full station-day, of SIMULATED stations',
    [
      'Case',
      'Stations',
      'skystack',
      'nats-server',
      'PostgreSQL',
      'All',
      "Ratio to RTKLIB's NIST day",
      'Published, MB',
      'Raw / map / corrected job, by the clock',
    ],
    rows,
  );
}

export function idleRun(folder) {
  const inputs = {
    obs: '2011-brus/obs',
    products: '2011-brus/igs',
    antex: 'antex/igs08_1648.atx.gz',
    blq: 'models/FES2004.BLQ.gz',
  };
  const flags = Object.entries(inputs).flatMap(([flag, path]) => [`--${flag}`, dataPath(path)]);
  const seconds = () => {
    const started = performance.now();
    execFileSync(process.execPath, [ENTRY, 'run', ...flags, '--window', '3', '--data-dir', 'brus'], {
      cwd: folder,
      stdio: 'ignore',
    });
    return ((performance.now() - started) / 1000).toFixed(1);
  };
  console.log(
    `\`run\` on six days of BRUS takes ${seconds()} s, and ${seconds()} s when there is nothing to do.`,
  );
}
