// IERS Conventions (2010) section 7.1.2: the response at the eleven main tides is interpolated
// in frequency to 342 lines, which brings in the minor tides and the nodal modulation.
import { DEGREE } from '../constants';
import type { VectorFunction } from '../tabulate';
import { TIDAL_HARMONICS } from './coefficients';
import { combineArguments, DOODSON_RATES, doodsonArguments } from './doodson';
import { spline } from './spline';

/** Three rows (up, west, south) of eleven tides, in the order of a BLQ file. */
export interface OceanLoadingCoefficients {
  readonly amplitudes: readonly (readonly number[])[];
  readonly phaseLagsDegrees: readonly (readonly number[])[];
}

/** M2, S2, N2, K2, K1, O1, P1, Q1, Mf, Mm, Ssa */
// prettier-ignore
const MAIN_TIDES = [
  [2, 0, 0, 0, 0, 0], [2, 2, -2, 0, 0, 0], [2, -1, 0, 1, 0, 0], [2, 2, 0, 0, 0, 0],
  [1, 1, 0, 0, 0, 0], [1, -1, 0, 0, 0, 0], [1, 1, -2, 0, 0, 0], [1, -2, 0, 1, 0, 0],
  [0, 2, 0, 0, 0, 0], [0, 1, 0, -1, 0, 0], [0, 0, 2, 0, 0, 0],
];

/** Phase convention of the long-period, diurnal and semidiurnal bands. */
const BAND_PHASES = [Math.PI, Math.PI / 2, 0];

interface Line {
  readonly band: number;
  readonly rate: number;
  readonly potential: number;
}

function lineOf(harmonic: readonly number[]): Line {
  return { band: harmonic[0], rate: combineArguments(harmonic, DOODSON_RATES), potential: harmonic[6] };
}

/** Amplitude and phase lead of one component at each of the 342 lines. */
function responses(amplitudes: readonly number[], lagsDegrees: readonly number[]): [number, number][] {
  const admittances = MAIN_TIDES.map((tide, index) => {
    const line = lineOf(
      TIDAL_HARMONICS.filter((row) => tide.every((value, place) => row[place] === value))[0],
    );
    const gain = amplitudes[index] / Math.abs(line.potential);
    const lead = -lagsDegrees[index] * DEGREE;
    return { ...line, real: gain * Math.cos(lead), imaginary: gain * Math.sin(lead) };
  }).sort((a, b) => a.rate - b.rate);
  const bands = BAND_PHASES.map((_, band) => {
    const known = admittances.filter((line) => line.band === band);
    const rates = known.map((line) => line.rate);
    return {
      real: spline(
        rates,
        known.map((line) => line.real),
      ),
      imaginary: spline(
        rates,
        known.map((line) => line.imaginary),
      ),
    };
  });
  return TIDAL_HARMONICS.map(lineOf).map(({ band, rate, potential }) => {
    const real = bands[band].real(rate);
    const imaginary = bands[band].imaginary(rate);
    return [potential * Math.hypot(real, imaginary), Math.atan2(imaginary, real) + BAND_PHASES[band]];
  });
}

/** East, north and up displacement in metres, as a function of GPS seconds. */
export function oceanLoading(coefficients: OceanLoadingCoefficients): VectorFunction {
  const components = coefficients.amplitudes.map((amplitudes, row) =>
    responses(amplitudes, coefficients.phaseLagsDegrees[row]),
  );
  return (gpsSeconds) => {
    const doodson = doodsonArguments(gpsSeconds);
    const angles = TIDAL_HARMONICS.map((harmonic) => combineArguments(harmonic, doodson));
    const [up, west, south] = components.map((lines) =>
      lines.reduce((sum, line, index) => sum + line[0] * Math.cos(angles[index] + line[1]), 0),
    );
    return [-west, -south, up];
  };
}
