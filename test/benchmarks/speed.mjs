// Skystack beside RTKLIB's rnx2rtkp, in turn on the same unpacked files. Prints the tables of docs/speed.md.
// Usage: node test/benchmarks/speed.mjs [--without-services]. Linux only; it needs Debian's rtklib and time.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { copiedStations } from './copied-stations.mjs';
import { ENTRY, simulatedInputs } from './network-support.mjs';
import { unpackCase } from './speed-files.mjs';
import { idleRun, servicesCost } from './speed-services.mjs';
import { warmWorker } from './speed-worker.mjs';
import {
  commandOf,
  dataPath,
  machine,
  median,
  offsetMillimetres,
  printTable,
  realCases,
  triple,
} from './support.mjs';

const ROUNDS = 5;
/** The aims are set for the first run, and its time is the unit of the services' figures. */
const FIRST_RUN_ROUNDS = 21;
const RUNS = [
  ['NIST-2023-001-wum', ['G']],
  ['ESBC-2020-177-grg', ['G']],
  ['ESBC-2020-177-grg', ['G', 'E', 'R']],
  // NIST's antenna files have GPS's satellites alone.
  ['NIST-2023-001-wum', [...'GERCJ'], ['antex/igs14_sats_only.atx.gz']],
];
const RTKLIB_SYSTEMS = { G: 1, R: 4, E: 8, J: 16, C: 32 };
const FLOOR = `for (const path of process.argv.slice(1)) {
  const bytes = require('fs').readFileSync(path);
  for (let at = 0; at >= 0; ) at = bytes.indexOf(10, at + 1);
}`;

function runProcess(commandLine, cwd) {
  const report = join(cwd, 'time.txt');
  const started = performance.now();
  const { status, error, stdout, stderr } = spawnSync('time', ['-o', report, '-f', '%M', ...commandLine], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw error ?? new Error(stderr);
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(readFileSync(report, 'utf8')) / 1024,
    stdout,
  };
}

function processesOf(entry, { folder, observations, broadcast, products, antex, blq }, systems) {
  const mask = systems.reduce((sum, system) => sum + RTKLIB_SYSTEMS[system], 0);
  // Galileo's E5a is RTKLIB's third frequency.
  const configuration = readFileSync(dataPath('../rtklib-ppp.conf'), 'utf8')
    .replace('navsys=1', `navsys=${mask}`)
    .replace('frequency=2', `frequency=${systems.includes('E') ? 3 : 2}`);
  writeFileSync(join(folder, 'ppp.conf'), configuration);
  const models = ['--products', join(folder, 'products'), '--antex', antex, '--blq', blq];
  const skystack = (...commandLine) => [
    process.execPath,
    ENTRY,
    ...commandLine,
    '--systems',
    systems.join(),
    '--ambiguities',
    'float',
    '--json',
  ];
  return {
    rtklib: ['rnx2rtkp', '-k', 'ppp.conf', observations, broadcast, ...products],
    skystack: skystack('ppp', observations, ...models),
    compressed: skystack(...commandOf(entry)),
    floor: [process.execPath, '-e', FLOOR, observations, ...products, antex, blq],
  };
}

async function compare([name, systems, moreAntex = []], folder, roundCount) {
  const listed = realCases().find((candidate) => candidate.name === name);
  const entry = { ...listed, antex: [...moreAntex, ...listed.antex] };
  const files = unpackCase(entry, join(folder, name));
  const [commands, warm] = [processesOf(entry, files, systems), await warmWorker(files, systems)];
  const rounds = [];
  while (rounds.length < roundCount) {
    const processes = Object.entries(commands).map(([who, commandLine]) => [
      who,
      runProcess(commandLine, files.folder),
    ]);
    rounds.push({ ...Object.fromEntries(processes), warm: { seconds: await warm.seconds() } });
  }
  await warm.stop();
  const secondsOf = (who) => median(rounds.map((round) => round[who].seconds));
  const shown = (who) =>
    `${secondsOf(who).toFixed(2)} s (${(secondsOf(who) / secondsOf('rtklib')).toFixed(3)})`;
  const peak = (who) => Math.max(...rounds.map((round) => round[who].megabytes)).toFixed(0);
  const ours = JSON.parse(rounds[0].skystack.stdout).position.xyz;
  const theirs = rounds[0].rtklib.stdout.trim().split('\n').at(-1).split(/ +/).slice(2, 5).map(Number);
  const label = [name.slice(0, 4), systems.join()];
  return {
    seconds: secondsOf('rtklib'),
    times: [
      ...label,
      `${secondsOf('rtklib').toFixed(2)} s`,
      shown('skystack'),
      shown('warm'),
      shown('floor'),
      shown('compressed'),
      `${peak('rtklib')} / ${peak('skystack')}`,
    ],
    positions: [
      ...label,
      ...[theirs, ours].map((xyz) => xyz.map((value) => value.toFixed(4)).join(' ')),
      triple(offsetMillimetres(ours, theirs)),
    ],
  };
}

function atRate(interval, folder) {
  copiedStations(folder, { stations: 1, days: 1, interval })(0);
  const { obs, products, antex } = simulatedInputs(folder);
  const [file, plain] = [join(obs, readdirSync(obs)[0]), join(folder, 'day.rnx')];
  const bytes = gunzipSync(readFileSync(file));
  writeFileSync(plain, bytes);
  const commandLine = [process.execPath, ENTRY, 'ppp', plain, '--products', products, '--antex', antex];
  const { seconds, megabytes } = runProcess(commandLine, folder);
  return [interval, (bytes.length / 1e6).toFixed(0), seconds.toFixed(2), megabytes.toFixed(0)];
}

const folder = mkdtempSync(join(tmpdir(), 'skystack-benchmark-'));
try {
  const results = [];
  for (const run of RUNS) {
    results.push(await compare(run, folder, run === RUNS[0] ? FIRST_RUN_ROUNDS : ROUNDS));
  }
  printTable(
    `Medians of ${ROUNDS} rounds (${FIRST_RUN_ROUNDS} in the first row), with the ratio to RTKLIB's, on ${machine()}`,
    [
      'Station',
      'Systems',
      'RTKLIB',
      '`skystack ppp`',
      'Warm worker',
      'Floor',
      'From compressed files',
      'Peak MB: RTKLIB / ours',
    ],
    results.map(({ times }) => times),
  );
  printTable(
    'Positions',
    ['Station', 'Systems', 'RTKLIB, X Y Z', 'Skystack', 'Difference, E / N / U (mm)'],
    results.map(({ positions }) => positions),
  );
  printTable(
    'A SIMULATED GPS day at several rates',
    ['Interval, s', 'Unpacked, MB', 'Seconds', 'Peak MB'],
    [30, 5, 1].map((interval) => atRate(interval, join(folder, String(interval)))),
  );
  if (!process.argv.includes('--without-services')) {
    idleRun(folder);
    await servicesCost(results[0].seconds);
  }
} finally {
  rmSync(folder, { recursive: true });
}
