// Residual files of other engines, of our own making.
const right = (value, width) => String(value).padStart(width);

/** One epoch of an RTKLIB solution status in GPS week 2111, with residuals by satellite. */
export const statEpoch = (
  second,
  residuals,
  { state = 6, sigma = 0.01, x = 3582104.787, frequency = 1 } = {},
) => [
  `$POS,2111,${second.toFixed(3)},${state},${x},532590.1801,5232755.1492,${sigma},${sigma},${sigma}`,
  ...Object.entries(residuals).map(
    ([satellite, value]) =>
      `$SAT,2111,${second.toFixed(3)},${satellite},${frequency},200.1,30.0,-0.4220,${value.toFixed(4)},1,47.0,0,0,121,0,0,0`,
  ),
];

export const listingStation = (number, name, { type = 1, second = '' } = {}) =>
  `${right(number, 3)}  ${name.padEnd(18)}${second.padEnd(18)}2013-05-01 00:10:00   1210        1 3 0 0${right(type, 4)}  300     2   5 112`;

export const listingRecord = (
  number,
  epoch,
  satellite,
  value,
  { frequency = 3, flag = ' ', elevation = '30.00', azimuth = '200.10' } = {},
) =>
  `${right(number, 3)}${right(epoch, 6)}${right(frequency, 4)}  ${right(satellite, 5)}    0${right(value, 30)}  ${flag}   ${right(elevation, 8)}${right(azimuth, 8)}`;

export const listing = (stations, records) => [
  'PPP_131210: FINAL SOLUTION',
  '-'.repeat(80),
  '',
  'GENERAL INFORMATION:',
  '-'.repeat(20),
  '',
  '   Type of residual file:                   1',
  '   Format of residual records:              1',
  '   Elevation/Azimuth flag:                 -1',
  '   Program created the file:                GPSEST',
  '   Difference level of observations:        0 sta.       0 sat.       0 epo.',
  '',
  'Num  Station 1         Station 2         Reference epoch       Session     # Freq.  Type dt    # Satellite numbers',
  '',
  ...stations,
  '',
  '',
  'Num Epoch  Frq    Sat.         Value                    Flg      Elev    Azi',
  '',
  ...records,
];
