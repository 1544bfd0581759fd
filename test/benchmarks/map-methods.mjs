export const THESIS = { method: 'cells' };

export const METHOD_ROWS = [
  ['`collocation` (default)', {}],
  ['`collocation`, not refined', { refine: false }],
  ['`cells` 2° × 1°', THESIS],
  ['`cells` 2° × 1°, nearest cell', { method: 'cells', interpolation: 'nearest' }],
  ['`cells` 2° × 1°, refined', { method: 'cells', refine: true }],
  [
    '`cells` 2° × 1°, 15 residuals, F- and t-test',
    { method: 'cells', leastCount: 15, outlierTest: 'variance', significanceTest: true },
  ],
  ['`cells` 5° × 5°', { method: 'cells', azimuthStepDegrees: 5, zenithStepDegrees: 5 }],
  ['`equal-area` 2° × 1°', { method: 'equal-area' }],
  ['`cap` 10°, Gaussian', { method: 'cap', capWeights: 'gaussian' }],
  ['`harmonics` to degree 12', { method: 'harmonics' }],
];
