import { execFileSync } from 'node:child_process';
import { inflateRawSync } from 'node:zlib';
import { gzipAntex } from './gzip';

const frequency = (code, seed, rows) =>
  [
    `   ${code}`.padEnd(60) + 'START OF FREQUENCY',
    ...Array.from({ length: rows }, (_, row) =>
      Math.sin(seed + row)
        .toFixed(6)
        .padStart(80),
    ),
    `   ${code}`.padEnd(60) + 'END OF FREQUENCY\n',
  ].join('\n');

test.each([
  ['nothing', ''],
  ['no frequency, and letters of two bytes', 'Wettzell, Kötzting\n'],
  ['short frequencies', frequency('G01', 1, 2) + frequency('G02', 1, 2)],
  [
    'long ones, some alike',
    `é\n${[1, 2, 1, 1].map((seed, at) => frequency(`G0${at}`, seed, 400)).join('')}end`,
  ],
  ['one that never ends', frequency('G01', 1, 400) + frequency('G02', 1, 400).slice(0, -30)],
])('ANTEX with %s comes back from gzip, and is a single member', (_, text) => {
  const packed = gzipAntex(text);
  expect(execFileSync('gzip', ['-d'], { input: packed, encoding: 'utf8' })).toBe(text);
  expect(inflateRawSync(packed.subarray(10, -8)).toString()).toBe(text);
});
