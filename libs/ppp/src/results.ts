import { InputError, type Residuals } from '@skystack/formats';
import { add, DEGREE, fromLocal, gpsSecondsOfMjd, isoTimeOfGpsSeconds, toGeodetic } from '@skystack/geodesy';
import type { Adjustment } from './estimation/adjust';
import type { Nodes } from './estimation/design';
import type { Site } from './model/site';
import type { ResidualSummary, Solution } from './solution';

export type Estimates = Pick<
  Solution,
  'position' | 'troposphere' | 'epochs' | 'satellites' | 'phase' | 'code' | 'ambiguities'
>;

function summarise(residuals: Float64Array, admitted: Uint8Array, elevation: Float64Array): ResidualSummary {
  const all = { count: 0, sum: 0, squares: 0 };
  const high = { count: 0, squares: 0 };
  for (let row = 0; row < residuals.length; row++) {
    if (admitted[row] === 0) continue;
    all.count++;
    all.sum += residuals[row];
    all.squares += residuals[row] ** 2;
    if (elevation[row] < 30 * DEGREE) continue;
    high.count++;
    high.squares += residuals[row] ** 2;
  }
  return {
    used: all.count,
    rejected: residuals.length - all.count,
    mean: all.sum / Math.max(1, all.count),
    rms: Math.sqrt(all.squares / Math.max(1, all.count)),
    rmsAbove30: high.count > 0 ? Math.sqrt(high.squares / high.count) : null,
  };
}

/** From the phase alone: the code's weight is a convention, and counting it would flatter the sigmas. */
function unitSigma({ design, fit }: Adjustment, redundancy: number): number {
  if (redundancy <= 0) {
    throw new InputError('too few observations for a solution: there are no more than unknowns');
  }
  const squares = fit.phase.reduce(
    (sum, residual, row) => sum + fit.admission.phase[row] * design.weights[row] * residual ** 2,
    0,
  );
  return Math.sqrt(squares / redundancy);
}

export function estimatesOf(adjustment: Adjustment, site: Site, mjd: number, hydrostatic: number): Estimates {
  const { equations, design, fit } = adjustment;
  const { estimates, admission } = fit;
  const { zenith, northGradient, eastGradient, firstOffset } = design.layout;
  const timeText = (secondOfDay: number): string => isoTimeOfGpsSeconds(gpsSecondsOfMjd(mjd) + secondOfDay);
  // A node with no epoch in either of its intervals is only a copy of its neighbours.
  const observedNodes = ({ count, interval }: Nodes): number[] =>
    Array.from({ length: count }, (_, node) => node).filter((node) =>
      equations.epochs.some(({ time }) => Math.abs(time - node * interval) < interval - 1),
    );
  const zenithNodes = observedNodes(zenith);
  const gradientNodes = observedNodes(northGradient);
  const arcs = new Set(equations.ambiguity.filter((_, row) => admission.phase[row] === 1));
  const phase = summarise(fit.phase, admission.phase, equations.elevation);

  const unknownCount =
    3 + zenithNodes.length + 2 * gradientNodes.length + arcs.size + equations.epochs.length - 1;
  const scale = unitSigma(adjustment, phase.used - unknownCount);
  const sigmas = fit.cofactors(firstOffset).map((cofactor) => scale * Math.sqrt(cofactor));
  const xyz = add(site.position, fromLocal(site.frame, [estimates[0], estimates[1], estimates[2]]));
  const { latitude, longitude, height } = toGeodetic(xyz);
  return {
    position: {
      xyz,
      latitudeDegrees: latitude / DEGREE,
      longitudeDegrees: longitude / DEGREE,
      height,
      sigmaEnu: [sigmas[0], sigmas[1], sigmas[2]],
    },
    troposphere: {
      hydrostatic,
      zenith: zenithNodes.map((node) => ({
        time: timeText(node * zenith.interval),
        total: hydrostatic + estimates[zenith.first + node],
        sigma: sigmas[zenith.first + node],
      })),
      gradients: gradientNodes.map((node) => ({
        time: timeText(node * northGradient.interval),
        north: estimates[northGradient.first + node],
        east: estimates[eastGradient.first + node],
        sigmaNorth: sigmas[northGradient.first + node],
        sigmaEast: sigmas[eastGradient.first + node],
      })),
    },
    epochs: {
      count: equations.epochs.length,
      first: timeText(equations.epochs[0].time),
      last: timeText(equations.epochs[equations.epochs.length - 1].time),
    },
    satellites: [...new Set([...arcs].map((arc) => equations.ambiguities[arc].satellite))].sort(),
    phase,
    code: summarise(fit.code, admission.code, equations.elevation),
    ambiguities: { total: arcs.size, fixed: 0 },
  };
}

export function residualsOf({ equations, design, fit }: Adjustment, station: string, mjd: number): Residuals {
  const times = new Float64Array(fit.phase.length);
  equations.epochs.forEach(({ time }, epoch) =>
    times.fill(gpsSecondsOfMjd(mjd) + time, equations.epochStarts[epoch], equations.epochStarts[epoch + 1]),
  );
  const arcs = Array.from(equations.ambiguity, (index) => equations.ambiguities[index]);
  return {
    station,
    times,
    satellites: arcs.map(({ satellite }) => satellite),
    signals: arcs.map(({ plan }) => plan.signal),
    azimuthsDegrees: equations.azimuth.map((azimuth) => azimuth / DEGREE),
    elevationsDegrees: equations.elevation.map((elevation) => elevation / DEGREE),
    values: fit.phase,
    normalized: fit.phase.map((residual, row) => residual * design.normalisers[row]),
    used: fit.admission.phase,
  };
}
