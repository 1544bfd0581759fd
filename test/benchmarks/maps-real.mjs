import { shareRecovered, withSectorError } from '../support/sector-experiment.cjs';
import { METHOD_ROWS } from './map-methods.mjs';
import { loadDays } from './real-days.mjs';
import {
  library,
  mean,
  offsetMillimetres,
  percent,
  printTable,
  scatterMillimetres,
  triple,
} from './support.mjs';

const { solveStationDay } = library('ppp');
const { buildMap } = library('stacking');

const solve = (day, map) => solveStationDay(day.stationDay, day.products, { map });
const withRaw = (day) => ({ ...day, raw: solve(day) });
const residualsOf = (days) => days.map(({ raw }) => raw.residuals);

function gains(stations) {
  const rows = METHOD_ROWS.map(([label, settings]) => [
    label,
    ...Object.values(stations).map((days) => {
      const daily = days
        .slice(3)
        .map(
          (day, index) =>
            solve(day, buildMap(residualsOf(days.slice(0, 3 + index)), settings)).solution.correction.gain,
        );
      return `${percent(mean(daily))} (${daily.map(percent).join(', ')})`;
    }),
  ]);
  printTable(
    'Gain, real data',
    ['Method', ...Object.keys(stations).map((name) => `${name}: mean (each day), %`)],
    rows,
  );
}

function sector(days) {
  const cells = { method: 'cells', azimuthStepDegrees: 5, zenithStepDegrees: 5 };
  const variants = [cells, { ...cells, refine: true }, { refine: false }, {}];
  const plain = variants.map((settings) => buildMap(residualsOf(days), settings));
  const shifts = [];
  const rows = [5, 15, 30].map((millimetres) => {
    const falsified = days.map((day) =>
      withRaw({ ...day, products: withSectorError(day.products, millimetres / 1000) }),
    );
    const maps = variants.map((settings) => buildMap(residualsOf(falsified), settings));
    if (millimetres === 15) {
      for (const [label, variant] of [
        ['No map'],
        ['`cells`, one pass', 0],
        ['`cells`, refined', 1],
        ['`collocation`', 3],
      ]) {
        const daily = days.map((day, index) =>
          offsetMillimetres(
            solve(falsified[index], maps[variant]).solution.position.xyz,
            solve(day, plain[variant]).solution.position.xyz,
          ),
        );
        shifts.push([label, triple([0, 1, 2].map((axis) => mean(daily.map((shift) => shift[axis]))))]);
      }
    }
    return [
      `${millimetres} mm`,
      ...maps.map((map, variant) =>
        percent(shareRecovered([map, plain[variant]], residualsOf(days), millimetres / 1000)),
      ),
    ];
  });
  printTable(
    'Sector error recovered, real data',
    [
      'Error',
      '`cells`, one pass, %',
      '`cells`, refined, %',
      '`collocation`, not refined, %',
      '`collocation`, %',
    ],
    rows,
  );
  printTable(
    'Position shift from the 15 mm sector, real data',
    ['Map', 'Mean shift, E / N / U (mm)'],
    shifts,
  );
}

function scatter(stations) {
  const rows = Object.entries(stations).map(([name, days]) => {
    const corrected = days.map(
      (day) => solve(day, buildMap(residualsOf(days.filter((other) => other !== day)))).solution,
    );
    const shift = [0, 1, 2].map(
      (axis) => 1000 * mean(corrected.map(({ correction }) => correction.shiftEnu[axis])),
    );
    return [
      name,
      triple(scatterMillimetres(days.map(({ raw }) => raw.solution))),
      triple(scatterMillimetres(corrected)),
      triple(shift),
    ];
  });
  printTable('Daily scatter, real data', ['Station', 'Raw, E / N / U (mm)', 'Corrected', 'Mean shift'], rows);
}

export function realTables() {
  const stations = { PTBB: loadDays('PTBB').map(withRaw), BRUS: loadDays('BRUS').map(withRaw) };
  gains(stations);
  sector(stations.BRUS);
  scatter(stations);
}
