import { InputError, type Residuals, type SkyMap } from '@skystack/formats';
import { isoDayOfMjd, subtract, toLocal } from '@skystack/geodesy';
import type { SolveContext } from './context';
import { compareAdjustments } from './correction';
import { adjust } from './estimation/adjust';
import { arcsOf, summariseAmbiguities, type ArcResult } from './fixing/summary';
import { metadataOf } from './metadata';
import { linearise, type TermListener } from './model/linearise';
import { checkMap, subtractMap } from './model/map-correction';
import { correctSamplingInstants } from './model/sampling-instants';
import { siteAt } from './model/site';
import { findArcs } from './preprocessing/arcs';
import { solveCodePosition } from './preprocessing/code-solution';
import { mergeDay } from './preprocessing/merge';
import { sampleArcs } from './preprocessing/samples';
import { usablePlans } from './preprocessing/systems';
import type { DayProducts } from './products/load';
import { warnOfWeakness } from './quality';
import { Report } from './report';
import { estimatesOf, residualsOf } from './results';
import { subtractSidereal } from './rivals/sidereal-filter';
import { resolvePppSettings, type PppSettings } from './settings';
import { plansFor } from './signals';
import { ENGINE_VERSION, type Solution } from './solution';
import type { StationDay } from './station-day';

export interface SolveOptions {
  readonly settings?: Partial<PppSettings>;
  /** A position for each epoch. */
  readonly kinematic?: boolean;
  /** Subtracted from the phase. */
  readonly map?: SkyMap;
  /** The residuals of other days, for a sidereal filter in place of a map. */
  readonly sidereal?: readonly Residuals[];
  readonly onTerms?: TermListener;
}

export interface PppResult {
  readonly solution: Solution;
  readonly residuals: Residuals;
  readonly arcs: readonly ArcResult[];
}

/** PPP of one station-day, by batch least squares on ionosphere-free phase and code. */
export function solveStationDay(
  stationDay: StationDay,
  products: DayProducts,
  options: SolveOptions = {},
): PppResult {
  const settings = resolvePppSettings(options.settings);
  const context = { products, settings, plans: plansFor(settings.systems), report: new Report() };
  if (stationDay.mjd !== products.mjd) {
    throw new InputError(
      `the products are of ${isoDayOfMjd(products.mjd)}, not of ${isoDayOfMjd(stationDay.mjd)}`,
    );
  }
  if (options.map && options.sidereal) {
    throw new InputError('a map and a sidereal filter would correct twice');
  }
  try {
    return solve(stationDay, context, options);
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== undefined) throw error;
    throw new InputError(error.reason, stationDay.files.map(({ fileName }) => fileName).join(', '));
  }
}

function solve(
  stationDay: StationDay,
  asked: SolveContext,
  { kinematic = false, map, sidereal, onTerms }: SolveOptions,
): PppResult {
  const { station, mjd, files, warnings } = stationDay;
  const { products, settings, report } = asked;
  report.include([...warnings, ...products.warnings]);
  const day = mergeDay(files, mjd, settings, report);
  const equipment = [...new Set(day.equipment)];
  const context = { ...asked, plans: usablePlans(day, asked) };

  const cleaned = findArcs(day, stationDay, context);
  const sampled = sampleArcs(cleaned, context);
  const site = siteAt(station, solveCodePosition(sampled.epochs));
  const { equations, zenithHydrostaticDelay, turning } = linearise(sampled, site, context, onTerms);
  correctSamplingInstants(equations);
  if (map) checkMap(map, equations, { station, equipment }, context);
  const corrected = map
    ? subtractMap(equations, map)
    : sidereal && subtractSidereal(equations, sidereal, station, context);
  const raw = adjust(equations, context, kinematic);
  const adjustment = corrected ? adjust(corrected, context, kinematic) : raw;

  const estimates = estimatesOf(adjustment, site, mjd, zenithHydrostaticDelay);
  const before = corrected && estimatesOf(raw, site, mjd, zenithHydrostaticDelay);
  const arcs = arcsOf(adjustment);
  const ambiguities = summariseAmbiguities(arcs, adjustment, context);
  const { normalEquations, kinematic: series, ...brief } = estimates;
  if (settings.gradientInterval > 0) report.applied('troposphere-gradients', 'Chen-Herring mapping');
  warnOfWeakness(estimates, day, context);
  const solution: Solution = {
    station,
    day: isoDayOfMjd(mjd),
    frame: products.frame,
    simulated: files.some((file) => file.simulated),
    ...brief,
    systems: ambiguities.systems.map(({ system }) => system),
    satellites: [...new Set(arcs.map(({ satellite }) => satellite))].sort(),
    ambiguities,
    ...(before && {
      correction: compareAdjustments(
        raw,
        adjustment,
        toLocal(site.frame, subtract(estimates.position.xyz, before.position.xyz)),
      ),
    }),
    cleaning: {
      clockJumps: cleaned.phaseShiftsMilliseconds.filter(
        (shift, epoch, all) => epoch > 0 && shift !== all[epoch - 1],
      ).length,
      slipsRepaired: cleaned.slipsRepaired,
      slipsStartingArcs: cleaned.slipsUnrepaired + adjustment.arcsSplit,
      observationsInTurns: turning,
    },
    equipment,
    analysisCentre: products.agency,
    observationFiles: files.map(({ fileName }) => fileName),
    models: [...report.models.keys()],
    modelSources: Object.fromEntries(report.models),
    warnings: report.warnings,
    settings,
    engineVersion: ENGINE_VERSION,
    ...(series ? { kinematic: { ...series, uncorrected: before?.kinematic } } : { normalEquations }),
  };
  return {
    solution: { ...solution, metadata: metadataOf(solution, stationDay, products) },
    residuals: residualsOf(adjustment, station, mjd),
    arcs,
  };
}
