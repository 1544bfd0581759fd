// Accuracy and cost of `skystack ppp` on the real station-days. Prints the tables of docs/figures.md.
import {
  dataPath,
  machine,
  measure,
  offsetMillimetres,
  printTable,
  realCases,
  rms,
  timing,
  triple,
} from './support.mjs';

const commandOf = ({ obs, products, antex, blq }) => [
  ...['ppp', dataPath(obs), '--products', dataPath(products), '--blq', dataPath(blq)],
  ...antex.flatMap((path) => ['--antex', dataPath(path)]),
];

const gradeA = [];
const rows = realCases().map((entry) => {
  const { position, troposphere, phase } = measure(commandOf(entry)).result;
  const { crossCheck, truth } = entry;
  const meanZenith =
    troposphere.zenith.reduce((sum, { total }) => sum + total, 0) / troposphere.zenith.length;
  if (truth?.grade === 'A') gradeA.push(offsetMillimetres(position.xyz, truth.xyz));
  return [
    entry.name,
    truth?.grade === 'A' ? triple(gradeA.at(-1)) : '',
    triple(offsetMillimetres(position.xyz, crossCheck.xyz)),
    (1000 * (meanZenith - crossCheck.meanZtd)).toFixed(1),
    (phase.used / crossCheck.phaseUsed).toFixed(3),
    (phase.rmsAbove30 / crossCheck.phaseRmsAbove30).toFixed(2),
  ];
});
rows.push([
  'RMS',
  triple([0, 1, 2].map((axis) => rms(gradeA.map((values) => values[axis])))),
  '',
  '',
  '',
  '',
]);
printTable(
  'Accuracy, real data',
  [
    'Case',
    'From IGS, E / N / U (mm)',
    'From cross-check (mm)',
    'Zenith delay (mm)',
    'Phases kept',
    'RMS above 30°',
  ],
  rows,
);

const dense = realCases().filter(({ crossCheck }) => crossCheck.phaseUsed > 20_000);
printTable(
  `Cost on ${machine()}`,
  ['Case', 'Seconds', 'Peak MB'],
  dense.map((entry) => [entry.name, ...timing(commandOf(entry))]),
);
