import { gpsSecondsOfMjd, nearestNode } from '@skystack/geodesy';
import { buildMap, slidingWindows } from './index';

/** Rows of azimuth, elevation, residual, and optionally used and signal. */
const table = (rows, mjd = 55843, station = 'BRUS') => ({
  station,
  times: Float64Array.from(rows, () => gpsSecondsOfMjd(mjd) + 900),
  satellites: rows.map(() => 'G01'),
  signals: rows.map((row) => row[4] ?? 'G:L1/L2'),
  azimuthsDegrees: Float64Array.from(rows, (row) => row[0]),
  elevationsDegrees: Float64Array.from(rows, (row) => row[1]),
  values: Float64Array.from(rows, (row) => row[2]),
  normalized: Float64Array.from(rows, (row) => (row[2] * Math.sin((row[1] * Math.PI) / 180)) / 2.978),
  used: Uint8Array.from(rows, (row) => row[3] ?? 1),
});

describe('cells', () => {
  test('a cell is its node ± half a step, across north too, and keeps mean, count, deviation and range', () => {
    const days = [
      table([
        [359.1, 30.4, 0.002],
        [0.9, 29.6, 0.004],
        [1.1, 30, 0.5],
        [0, 30, 9, 0],
      ]),
      table([[0, 30, 0.009]], 55845),
    ];
    const {
      grid,
      layers: [layer],
      days: dates,
    } = buildMap(days, { method: 'cells' });
    const node = nearestNode(grid, 0, 60);
    expect(node).toBe(60 * 180);
    expect([layer.counts[node], layer.minima[node], layer.maxima[node]]).toEqual([3, 0.002, 0.009]);
    expect(layer.values[node]).toBeCloseTo(0.005, 12);
    expect(layer.deviations[node]).toBeCloseTo(Math.sqrt(13e-6), 12);
    expect([layer.values[node + 1], layer.values.filter(Boolean).length, layer.values.length]).toEqual([
      0.5,
      2,
      180 * 91,
    ]);
    expect(dates).toEqual(['2011-10-09', '2011-10-11']);
  });

  test('frequency pairs never share a layer', () => {
    const { layers } = buildMap(
      [
        table([
          [0, 30, 1],
          [0, 30, 2, 1, 'E:E1/E5a'],
        ]),
      ],
      { method: 'cells' },
    );
    expect(layers.map(({ signal, values }) => [signal, Math.max(...values)])).toEqual([
      ['E:E1/E5a', 2],
      ['G:L1/L2', 1],
    ]);
  });

  test('two stations, no residuals, and a step that does not close the circle are refused', () => {
    expect(() => buildMap([table([[0, 30, 1]]), table([[0, 30, 1]], 55843, 'PTBB')])).toThrow('BRUS, PTBB');
    expect(() => buildMap([table([[0, 30, 1, 0]])])).toThrow('no residuals');
    expect(() => buildMap([table([[0, 30, 1]])], { azimuthStepDegrees: 7 })).toThrow('azimuthStepDegrees');
  });
});

describe('sliding windows', () => {
  /** A letter per day names its equipment; a dot is a day without data, and + a change in mid-day. */
  const windows = (calendar, length) => {
    const days = [...calendar].flatMap((letter, mjd) =>
      letter === '.' ? [] : [{ mjd, equipment: letter === '+' ? ['a', 'b'] : [letter] }],
    );
    return [...slidingWindows(days, length)].map(([mjd, { mjds }]) => `${mjd}<${mjds.join('')}`).join(' ');
  };

  test.each([
    ['aaaaaa', 3, '3<012 4<123 5<234'],
    ['a.a.a', 3, '4<123'],
    ['aaabbb', 2, '2<01 5<34'],
    ['aaa+bbb', 2, '2<01 6<45'],
    ['aabaaa', 2, '5<34'],
  ])('%s with %i days', (calendar, length, expected) => {
    expect(windows(calendar, length)).toBe(expected);
  });
});
