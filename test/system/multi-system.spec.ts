// All results here are simulated.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readAntex } from '@skystack/formats';
import { scratchFolder, skystack, skystackJson } from '../support/command';
import { expectWithin, offsetMillimetres } from '../support/real-cases';
import { configure } from '../support/small-network';

const folder = scratchFolder();
const SIGNALS = ['G:L1/L2', 'E:E1/E5a', 'R:G1/G2'];
let network, report, data;

const solveLastDay = (...flags) =>
  skystackJson(
    ...['ppp', join(network.obs, '2024/124/CLEA00SIM_R_20241240000_01D_05M_MO.rnx.gz')],
    ...['--products', network.products, '--antex', network.antex[0], '--blq', network.blq[0], ...flags],
  );

beforeAll(async () => {
  const size = ['--stations', '1', '--days', '3', '--interval', '300'];
  network = await skystackJson('simulate', '--out', folder, ...size, '--systems', 'G,E,R', '--phase-biases');
  const { obs, products, antex, blq } = network;
  const map = { method: 'cells', azimuthStepDegrees: 10, zenithStepDegrees: 10 };
  const configured = configure({ obs, products, antex, blq, window: 2, map });
  data = configured.data;
  report = await skystackJson('run', ...configured.flags);
});

test('run takes all three systems, fixes two, and makes a map of each frequency pair', () => {
  expect([report.failures, report.maps[0].layers.map(({ signal }) => signal)]).toEqual([[], SIGNALS]);
  for (const { ambiguities } of report.solutions) {
    expect(ambiguities.systems.map(({ fixed }) => fixed > 0)).toEqual([true, true, false]);
  }
});

test('the map as ANTEX has six frequencies, and corrects as the map does', async () => {
  const out = join(folder, 'map.atx');
  await skystack('export', report.maps[0].file, '--out', out);
  const { entries } = readAntex({ name: out, bytes: readFileSync(out) });
  expect([...entries[0].phaseCentres().keys()]).toEqual(['G01', 'G02', 'E01', 'E05', 'R01', 'R02']);
  const { correction } = report.solutions.find(({ pass }) => pass === 'corrected');
  expect((await solveLastDay('--map', out)).correction.gain).toBeCloseTo(correction.gain, 3);
});

test('ppp writes kinematic positions without and with the map', async () => {
  const out = join(folder, 'positions.csv');
  const { kinematic, systems } = await solveLastDay(
    '--systems',
    'g,e',
    '--map',
    report.maps[0].file,
    '--positions',
    out,
  );
  const rows = readFileSync(out, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const count = kinematic.positions.length;
  expect([systems, count > 270]).toEqual([['G', 'E'], true]);
  expect(rows.map((row) => row[2])).toEqual([...Array(count).fill('raw'), ...Array(count).fill('corrected')]);
  expectWithin(offsetMillimetres(rows[100].slice(3, 6).map(Number), network.stations[0].xyz), [15, 15, 40]);
});

test('combine reads a published folder, and what ppp prints', async () => {
  const { position, days, troposphere } = await skystackJson('combine', join(data, 'published'));
  expect([days.length, troposphere.zenith.length]).toEqual([3, 73]);
  expectWithin(offsetMillimetres(position.xyz, network.stations[0].xyz), [2, 2, 5]);
  const file = join(folder, 'day.json');
  const { status, ...solution } = await solveLastDay();
  writeFileSync(file, JSON.stringify(solution));
  expect([status, (await skystack('combine', file)).stdout]).toEqual([
    0,
    expect.stringMatching(/^SIMULATED[^]*1 raw solution,/),
  ]);
});
