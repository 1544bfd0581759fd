import { gpsSecondsOfMjd } from '@skystack/geodesy';
import { textFile } from '../../../../test/support/text-files';
import { describeProduct } from './catalogue';
import { mayConcernDay } from './names';
import { mapProductSet, selectProducts } from './select';

const MJD = 59945;
const entry = (name, kind, centre, { day = 0, interval = 300, toMidnight = false } = {}) => {
  const start = gpsSecondsOfMjd(MJD + day);
  return { name, kind, centre, interval, start, end: start + 86_400 - (toMidnight ? 0 : interval) };
};
const select = (...catalogue) => mapProductSet(selectProducts(catalogue, MJD), ({ name }) => name);
const final = entry('COD0OPSFIN_20230010000_01D_05M_ORB.SP3', 'orbit', 'COD', { toMidnight: true });
const rapid = entry('COD0OPSRAP_20230010000_01D_05M_ORB.SP3', 'orbit', 'COD', { toMidnight: true });
const rapidClock = entry('COD0OPSRAP_20230010000_01D_30S_CLK.CLK', 'clock', 'COD', { interval: 30 });

test('final orbits win over rapid ones, and never take their clocks', () => {
  expect(select(rapid, rapidClock)).toMatchObject({
    orbits: [rapid.name],
    clocks: [rapidClock.name],
    warnings: [],
  });
  expect(select(rapid, rapidClock, final)).toMatchObject({
    orbits: [final.name],
    clocks: [],
    warnings: [{ code: 'clock-file-not-used' }],
  });
});

test('among finals the centre with dense clocks wins, known by content where names say nothing', () => {
  const others = [
    entry('b.sp3', 'orbit', 'WHU'),
    entry('c.clk', 'clock', 'WHU', { interval: 30 }),
    entry('a.clk', 'clock', 'GRG', { interval: 30 }),
  ];
  expect(select(final, ...others)).toMatchObject({ orbits: ['b.sp3'], clocks: ['c.clk'] });
});

test('neighbouring days of the same series extend an orbit that stops short of midnight', () => {
  const orbit = (name, day) => entry(name, 'orbit', 'IGS', { day, interval: 900 });
  const days = [
    orbit('igr22431.sp3', 1),
    orbit('igs22426.sp3', -1),
    orbit('igs22430.sp3', 0),
    orbit('igs22431.sp3', 1),
    orbit('igs22432.sp3', 2),
  ];
  expect(select(...days).orbits).toEqual(['igs22430.sp3', 'igs22426.sp3', 'igs22431.sp3']);
});

test("the day before's 24:00 epoch does not cover a day", () => {
  expect(() => select(entry('a.sp3', 'orbit', 'COD', { day: -1, toMidnight: true }))).toThrow(
    'no orbit file (SP3) covers 2023-01-01',
  );
});

test('a web page in place of a product is named in the warning, or in the refusal', () => {
  const page = describeProduct(
    textFile('COD0OPSFIN_20230010000_01D_30S_CLK.CLK.gz', ['<html>Not found</html>']),
  );
  expect(select(final, page).warnings).toEqual([
    { code: 'product-unreadable', message: expect.stringContaining('its content is html') },
  ]);
  expect(() => select(page)).toThrow('its content is html');
  expect(describeProduct(textFile('notes.txt', ['hello']))).toBeUndefined();
});

test('only a standard name of a distant day spares opening a file', () => {
  const names = [
    'igs22426.sp3.Z',
    'igs22425.sp3.Z',
    'igs22426.clk.Z',
    'COD22437.ERP.Z',
    'orbit.sp3',
    'COD0OPSFIN_20230050000_01D_05M_ORB.SP3.gz',
  ];
  expect(names.map((name) => mayConcernDay(name, MJD))).toEqual([true, false, false, true, true, false]);
});
