import { InputError } from '@skystack/formats';
import type { SolveContext } from '../context';
import type { PppSettings } from '../settings';
import { hasChannels, type SignalPlan } from '../signals';
import type { StationDay } from '../station-day';
import { alignClockJumps } from './clock-jumps';
import { removeCodeBiases } from './code-biases';
import { mendCycleSlips } from './cycle-slips';
import type { DayObservations } from './merge';
import { findPasses, type Pass } from './passes';
import { plansBySatellite } from './systems';

/** Rows [start, end) of a pass, over which the ambiguity is constant. */
export interface Arc {
  readonly pass: Pass;
  readonly start: number;
  readonly end: number;
}

export interface CleanedDay {
  readonly day: DayObservations;
  readonly arcs: readonly Arc[];
  /** Milliseconds added to the phase at each epoch. */
  readonly phaseShiftsMilliseconds: Int32Array;
  readonly slipsRepaired: number;
  readonly slipsUnrepaired: number;
}

export function findArcs(day: DayObservations, stationDay: StationDay, context: SolveContext): CleanedDay {
  const { products, plans, settings, report } = context;
  const satellites = plansBySatellite(day, stationDay, context);
  const passes = findPasses(day, satellites, settings.shortestArc);
  if (passes.length === 0) {
    const lostChannels =
      satellites.size === 0 && report.warnings.find(({ code }) => code === 'glonass-channel-missing');
    throw new InputError(lostChannels ? lostChannels.message : whyNoPasses(day, plans[0], settings));
  }
  for (const plan of new Set(
    [...satellites.values()].flatMap(({ system }) => plans.filter((own) => own.system === system)),
  )) {
    if (passes.some((pass) => pass.plan.system === plan.system)) continue;
    report.warn('system-left-out', `${plan.name} is left out: ${whyNoPasses(day, plan, settings)}`);
  }
  // The code biases of GLONASS are estimated, since most of each is the receiver's.
  const comesCorrected = ({ system }: SignalPlan): boolean =>
    stationDay.files.every((file) => file.biasCorrectedSystems.has(system));
  removeCodeBiases(
    passes.filter(({ plan }) => !hasChannels(plan) && !comesCorrected(plan)),
    products,
    report,
  );
  const phaseShiftsMilliseconds = alignClockJumps(passes, day.times.length);

  const outcomes = passes.map((pass) => mendCycleSlips(pass, day.interval));
  const arcs = passes
    .flatMap((pass, index) => {
      const starts = [0, ...outcomes[index].breaks];
      return starts.map((start, place) => ({ pass, start, end: starts.at(place + 1) ?? pass.times.length }));
    })
    .filter(({ pass, start, end }) => pass.times[end - 1] - pass.times[start] >= settings.shortestArc);
  if (arcs.length === 0) throw new InputError(`cycle slips leave no arc of ${settings.shortestArc} s`);
  return {
    day,
    arcs,
    phaseShiftsMilliseconds,
    slipsRepaired: outcomes.reduce((sum, { repaired }) => sum + repaired, 0),
    slipsUnrepaired: outcomes.reduce((sum, { breaks }) => sum + breaks.length, 0),
  };
}

function whyNoPasses(day: DayObservations, { system, bands }: SignalPlan, settings: PppSettings): string {
  if (day.times.length === 0) return 'no epoch lies in the day and hours asked for';
  const tracks = [...day.tracks].filter(([satellite]) => satellite.startsWith(system));
  if (tracks.length === 0) return `there is no phase or code of the systems ${settings.systems.join(', ')}`;
  const present = (codes: readonly string[]): boolean =>
    tracks.some(([, { columns }]) =>
      codes.some((code) => columns.get(code)?.values.some((value) => !Number.isNaN(value))),
    );
  const lacking = bands
    .flatMap((band) => [band.phaseCodes, band.rangeCodes])
    .find((codes) => !present(codes));
  return lacking
    ? `PPP needs phase and code on two frequencies, but there is none of ${lacking.join(', ')} (single-frequency data?)`
    : `no satellite has phase and code on two frequencies for ${settings.shortestArc} s`;
}
