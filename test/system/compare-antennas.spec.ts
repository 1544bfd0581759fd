import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BRUS_PRODUCTS, brusDay, scratchFolder, skystack, skystackJson } from '../support/command';
import { expectWithin } from '../support/real-cases';
import { describeWithData, sharedPath } from '../support/shared-data';

const IGS08 = sharedPath('antex/igs08_1648.atx.gz');
const INDIVIDUAL = sharedPath('antex/individual/ROULAR25.24__LEIT_2020_09_24.atx');
const LEICA = ['--second-type', 'LEIAR25.R4 LEIT'];

test.each([[['--obs', 'a.rnx']], [['--products', '.']], [['--latitude', '91']]])(
  '%j is bad usage',
  async (flags) => {
    expect((await skystack('compare-antennas', 'a.atx', ...flags)).status).toBe(2);
  },
);

describeWithData('compare-antennas', () => {
  test('predicts the shift that it then solves for', async () => {
    // BRUS tracks little below 10°; a cut-off of 15° brings its sky close to the nominal one.
    const { status, first, combinations, solved } = await skystackJson(
      ...[
        'compare-antennas',
        IGS08,
        '--type',
        'ASH701945B_M NONE',
        ...LEICA,
        '--systems',
        'G',
        '--cutoff',
        '15',
      ],
      ...['--obs', brusDay(284), brusDay(285), ...BRUS_PRODUCTS],
    );
    expect([status, first.type]).toEqual([0, 'ASH701945B_M']);
    expect(solved.days.map(({ day }) => day)).toEqual(['2011-10-11', '2011-10-12']);
    const [predicted, found] = [combinations[0].predicted, solved.mean].map(({ shiftEnu, zenithDelay }) =>
      [...shiftEnu, zenithDelay].map((metres) => 1000 * metres),
    );
    // Two unlike antennas: the offsets give only half of the 23 cm in height, and the patterns the rest.
    // Loose, because the nominal passes are not the station's own.
    expect(found[2]).toBeGreaterThan(200);
    expectWithin(
      found.map((value, axis) => value - predicted[axis]),
      [2, 2, 0.1 * found[2], 0.2 * Math.abs(found[3])],
    );
    expect(solved.maps[0].rmsOfDifference).toBeGreaterThan(0.001);
    expect(solved.warnings.map(({ code }) => code)).toContain('not-the-observed-antenna');
  });

  test('prints a table, and writes a map that plot draws', async () => {
    const [map, figure] = ['difference.json', 'difference.svg'].map((name) => join(scratchFolder(), name));
    const { stdout } = await skystack('compare-antennas', INDIVIDUAL, IGS08, ...LEICA, '--out', map);
    expect(stdout).toMatch(/^G01 +-?\d\.\d\d /m);
    expect(stdout).toContain('Warning: the calibrations share no frequency pair');
    expect((await skystack('plot', 'map', map, '--out', figure)).status).toBe(0);
    expect(readFileSync(figure, 'utf8')).toContain('calibration-difference, G01');
  });

  test.each([
    [[], /igs08_1648.atx.gz: it has no calibration of ROULAR25.R4 LEIT.*\n {2}LEIAR25.R4 LEIT/],
    [
      [...LEICA, '--obs', brusDay(284), ...BRUS_PRODUCTS],
      /_24.atx: .* not calibrated on both frequencies of G:L1\/L2/,
    ],
  ])('names the file and the cause of refusal %#', async (flags, message) => {
    expect(await skystack('compare-antennas', INDIVIDUAL, IGS08, ...flags)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
