import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY, simulatedInputs, until } from './network-support.mjs';

export const STATIONS = Array.from({ length: 1000 }, (_, index) => `S${String(index).padStart(3, '0')}00SIM`);
export const [DAYS, FIRST_DAY, LAST_DAY] = [365, '2023-01-01', '2023-12-31'];
const TEMPLATE = "station = 'REFL00SIM'";
const ANTENNA_FILE_BYTES = 50e6;

/** Adds copies of its last antenna under other names, since a real antenna file has tens of megabytes. */
function enlargeAntennaFile(path) {
  const text = readFileSync(path, 'latin1');
  const entry = text.slice(text.lastIndexOf('\n', text.lastIndexOf('START OF ANTENNA')) + 1);
  const copies = Array.from({ length: Math.ceil(ANTENNA_FILE_BYTES / entry.length) }, (_, index) =>
    entry.replace(/^.{16}(?=.{44}TYPE \/ SERIAL NO)/m, `COPY${index}`.padEnd(16)),
  );
  appendFileSync(path, copies.join(''), 'latin1');
}

/** Lets the services solve a station for 11 days, whose last has all three results. */
async function solveTemplate({ folder, start }, client) {
  const simulated = join(folder, 'simulated');
  execFileSync(process.execPath, [ENTRY, 'simulate', '--out', simulated, '--stations', '2', '--days', '11'], {
    stdio: 'ignore',
  });
  const inputs = simulatedInputs(simulated);
  enlargeAntennaFile(inputs.antex);
  const { child } = await start(['up'], inputs);
  const gains = `SELECT FROM publisher_stations WHERE summary ->> 'gain' IS NOT NULL`;
  await until(async () => (await client.$executeRawUnsafe(gains)) === 2, 500);
  child.kill();
  await until(() => child.exitCode !== null);
}

/** Fills the publisher's tables with copies of that day: each station at a place of its own, each day 2 mm off. */
export async function fillHistory(servers, client) {
  await solveTemplate(servers, client);
  const statements = [
    `CREATE TABLE sites AS SELECT format('S%s00SIM', to_char(index, 'FM000')) AS id,
       ARRAY[4.0e6 + index / 32 * 2e4, 6.0e5 + index % 32 * 2e4, 4.9e6 - index / 32 * 1.7e4]::float8[] AS xyz
     FROM generate_series(0, ${STATIONS.length - 1}) AS index`,
    `CREATE TABLE dates AS SELECT (date '${FIRST_DAY}' + index)::text AS date FROM generate_series(0, ${DAYS - 1}) AS index`,
    // Day by day, as a network fills them: a station's rows lie far apart. Each file has a name of its own, so no cache helps.
    `INSERT INTO publisher_summaries (station, kind, day, "jobId", files, summary, "showsSite", troposphere, brief)
     SELECT id, kind, date, "jobId", jsonb_set(files, '{0,name}', to_jsonb(id || date || '.json')),
       summary || jsonb_build_object('station', id, 'day', date) || CASE kind WHEN 'map' THEN '{}'
         ELSE jsonb_build_object('xyz', ARRAY[sites.xyz[1] + random() * 0.004, sites.xyz[2] + random() * 0.004, sites.xyz[3] + random() * 0.004]) END,
       "showsSite", troposphere, CASE WHEN kind <> 'map' THEN (brief::jsonb || jsonb_build_object('xyz', ARRAY[sites.xyz[1] + random() * 0.004, sites.xyz[2] + random() * 0.004, sites.xyz[3] + random() * 0.004]))::text
         WHEN date < '2023-02-01' THEN brief END
     FROM dates, sites, (SELECT * FROM publisher_summaries WHERE ${TEMPLATE} AND day = (SELECT max(day) FROM publisher_summaries)) AS template
     ORDER BY date, id`,
    `INSERT INTO publisher_days SELECT id, date, 'done', null, null, now() FROM dates, sites ORDER BY date, id`,
    `INSERT INTO publisher_stale SELECT id, '' FROM sites`,
    `INSERT INTO publisher_trajectories (station) SELECT id FROM sites`,
    'VACUUM ANALYZE',
    'CHECKPOINT',
  ];
  for (const statement of statements) await client.$executeRawUnsafe(statement);
}
