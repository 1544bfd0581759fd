import { InputError, type Residuals, type SkyMap } from '@skystack/formats';
import { isoDayOfMjd, subtract, toLocal } from '@skystack/geodesy';
import { plansFor } from '@skystack/gnss';
import type { DayProducts } from '@skystack/products';
import {
  countOf,
  ENGINE_VERSION,
  resolvePppSettings,
  type PppResult,
  type PppSettings,
  type Solution,
} from '@skystack/solutions';
import type { StationDay } from '@skystack/stations';
import { findArcs } from './cleaning/arcs';
import { sampleArcs } from './cleaning/samples';
import type { SolveContext } from './context/context';
import { Ledger } from './context/ledger';
import { Report } from './context/report';
import { describeSteps } from './estimators/steps/describe';
import { adjust } from './fixing/adjust';
import { linearise, type TermListener } from './model/linearise';
import { checkMap, subtractMap } from './model/map-correction';
import { correctSamplingInstants } from './model/sampling-instants';
import { subtractSidereal } from './model/sidereal-filter';
import { pairDay } from './observations/paired-day';
import { warnOfLoss, warnOfProductGaps } from './results/account/losses';
import { closeAccount } from './results/account/tally';
import { arcsOf, summariseAmbiguities } from './results/ambiguities';
import { codeMultipathOf, multipathRms } from './results/code-multipath';
import { compareAdjustments } from './results/correction';
import { estimatesOf, residualsOf } from './results/estimates';
import { metadataOf } from './results/metadata';
import { subDailyOf } from './results/sub-daily';
import { trackingOf } from './results/tracking';
import { warnOfWeakness } from './results/weakness';

export interface SolveOptions {
  readonly settings?: Partial<PppSettings>;
  /** A position for each epoch. */
  readonly kinematic?: boolean;
  /** Subtracted from the phase. */
  readonly map?: SkyMap;
  /** The residuals of other days, for a sidereal filter in place of a map. */
  readonly sidereal?: readonly Residuals[];
  /** Also give the code multipath, from which a map's code layers are made, and the quality of tracking. */
  readonly codeMultipath?: boolean;
  readonly onTerms?: TermListener;
}

/** PPP of one station-day, by batch least squares on ionosphere-free phase and code. */
export function solveStationDay(
  stationDay: StationDay,
  products: DayProducts,
  options: SolveOptions = {},
): PppResult {
  const settings = resolvePppSettings(options.settings);
  const context = {
    products,
    files: stationDay.files,
    settings,
    plans: plansFor(settings.systems),
    report: new Report(),
  };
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
    // Corrected time tags may still be why the day failed, as when its epochs no longer meet those of sparse clocks.
    const tags = context.report.warnings.find(({ code }) => code === 'time-tags-wrong');
    throw new InputError(
      tags ? `${error.reason}; ${tags.message}` : error.reason,
      stationDay.files.map(({ fileName }) => fileName).join(', '),
    );
  }
}

function solve(
  given: StationDay,
  asked: SolveContext,
  { kinematic = false, map, sidereal, codeMultipath, onTerms }: SolveOptions,
): PppResult {
  const paired = pairDay(given, asked);
  const { stationDay, day, site } = paired;
  const { station, mjd, files } = stationDay;
  const context = { ...asked, plans: paired.plans };
  const { products, settings, report } = context;
  const equipment = [...new Set(day.equipment)];
  const ledger = new Ledger(day.times.length);

  const cleaned = findArcs(day, paired.passes, site, context, ledger);
  const sampled = sampleArcs(cleaned, context);
  const { equations, zenithHydrostaticDelay } = linearise(sampled, site, context, ledger, onTerms);
  correctSamplingInstants(equations);
  if (map) checkMap(map, equations, { station, equipment }, context);
  const raw = adjust(equations, context, kinematic);
  const corrected = map
    ? subtractMap(equations, map, kinematic || settings.subDaily === true)
    : sidereal && subtractSidereal(equations, sidereal, station, context);
  const adjustment = corrected ? adjust(corrected, context, kinematic, raw) : raw;

  const estimates = estimatesOf(adjustment, site, mjd, zenithHydrostaticDelay);
  const before = corrected && estimatesOf(raw, site, mjd, zenithHydrostaticDelay);
  const arcs = arcsOf(adjustment);
  const ambiguities = summariseAmbiguities(arcs, adjustment, context);
  const { normalEquations, kinematic: series, ...brief } = estimates;
  if (settings.gradientInterval > 0) report.applied('troposphere-gradients', 'Chen-Herring mapping');
  const positionSteps = describeSteps(adjustment, context);
  const observations = closeAccount(ledger, paired, adjustment, context);
  const cleaning = {
    clockJumps: cleaned.phaseShiftsMilliseconds.filter(
      (shift, epoch, all) => epoch > 0 && shift !== all[epoch - 1],
    ).length,
    slipsRepaired: cleaned.slipsRepaired,
    slipsStartingArcs: cleaned.slipsUnrepaired + adjustment.arcsSplit,
    ionosphereJumps: cleaned.ionosphereJumps,
    observationsInTurns: countOf(observations, 'eclipse'),
  };
  warnOfProductGaps(ledger, paired, observations, context);
  warnOfLoss(ledger, paired, observations, estimates.phase.used, cleaning, context);
  warnOfWeakness(estimates, equations, day, observations, context);
  const multipath = codeMultipath ? codeMultipathOf(cleaned, site, products) : undefined;
  const subDaily =
    settings.subDaily && !kinematic
      ? subDailyOf(corrected ?? equations, context, site, estimates.position.xyz)
      : undefined;
  const solution: Solution = {
    station,
    day: isoDayOfMjd(mjd),
    frame: products.frame,
    simulated: files.some((file) => file.simulated),
    ...brief,
    observations,
    ...(positionSteps.length > 0 && { positionSteps }),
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
    cleaning,
    ...(multipath && {
      codeMultipathRms: multipathRms(multipath),
      ...trackingOf(cleaned, multipath, site, context),
    }),
    ...(subDaily && { subDaily }),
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
    ...(multipath && { codeMultipath: { station, day: solution.day, systems: multipath } }),
  };
}
