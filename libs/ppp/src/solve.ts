import { InputError, type Residuals, type SkyMap } from '@skystack/formats';
import { isoDayOfMjd } from '@skystack/geodesy';
import type { SolveContext } from './context';
import { compareAdjustments } from './correction';
import { adjust } from './estimation/adjust';
import { linearise, type TermListener } from './model/linearise';
import { checkMap, subtractMap } from './model/map-correction';
import { correctSamplingInstants } from './model/sampling-instants';
import { siteAt } from './model/site';
import { findArcs } from './preprocessing/arcs';
import { solveCodePosition } from './preprocessing/code-solution';
import { mergeDay } from './preprocessing/merge';
import { sampleArcs } from './preprocessing/samples';
import type { DayProducts } from './products/load';
import { warnOfWeakness } from './quality';
import { Report } from './report';
import { estimatesOf, residualsOf } from './results';
import { resolvePppSettings, type PppSettings } from './settings';
import { plansFor, type SignalPlan } from './signals';
import { ENGINE_VERSION, type Solution } from './solution';
import type { StationDay } from './station-day';

export interface SolveOptions {
  readonly settings?: Partial<PppSettings>;
  /** Subtracted from the phase. */
  readonly map?: SkyMap;
  /** Takes the place of the built-in table of systems and signals. */
  readonly signalPlans?: readonly SignalPlan[];
  readonly onTerms?: TermListener;
}

export interface PppResult {
  readonly solution: Solution;
  readonly residuals: Residuals;
}

/** Static float PPP of one station-day, by batch least squares on ionosphere-free phase and code. */
export function solveStationDay(
  stationDay: StationDay,
  products: DayProducts,
  options: SolveOptions = {},
): PppResult {
  const settings = resolvePppSettings(options.settings);
  const context = {
    products,
    settings,
    plans: plansFor(settings.systems, options.signalPlans),
    report: new Report(),
  };
  if (stationDay.mjd !== products.mjd) {
    throw new InputError(
      `the products are of ${isoDayOfMjd(products.mjd)}, not of ${isoDayOfMjd(stationDay.mjd)}`,
    );
  }
  try {
    return solve(stationDay, context, options);
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== undefined) throw error;
    throw new InputError(error.reason, stationDay.files.map(({ fileName }) => fileName).join(', '));
  }
}

function solve(
  { station, mjd, files, warnings }: StationDay,
  context: SolveContext,
  { map, onTerms }: SolveOptions,
): PppResult {
  const { products, settings, report } = context;
  report.include([...warnings, ...products.warnings]);
  const day = mergeDay(files, mjd, settings, report);
  const equipment = [...new Set(day.equipment)];

  const biasCorrectedSystems = new Set(
    settings.systems.filter((system) => files.every((file) => file.biasCorrectedSystems.has(system))),
  );
  const cleaned = findArcs(day, biasCorrectedSystems, context);
  const epochs = sampleArcs(cleaned, context);
  const site = siteAt(station, solveCodePosition(epochs));
  const { equations, zenithHydrostaticDelay, turning } = linearise(epochs, site, context, onTerms);
  correctSamplingInstants(equations);
  if (map) checkMap(map, station, equipment, context);
  const raw = adjust(equations, settings);
  const adjustment = map ? adjust(subtractMap(equations, map), settings) : raw;

  const estimates = estimatesOf(adjustment, site, mjd, zenithHydrostaticDelay);
  if (settings.gradientInterval > 0) report.applied('troposphere-gradients', 'Chen-Herring mapping');
  warnOfWeakness(estimates, day, context);
  const solution: Solution = {
    station,
    day: isoDayOfMjd(mjd),
    frame: products.frame,
    simulated: files.some((file) => file.simulated),
    ...estimates,
    ...(map && { correction: compareAdjustments(raw, adjustment) }),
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
  };
  return { solution, residuals: residualsOf(adjustment, station, mjd) };
}
