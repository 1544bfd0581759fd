import { gpsSecondsOfMjd } from '@skystack/geodesy';
import type { SolveContext } from '../context';
import { listed } from '../report';
import { DEFAULT_PPP_SETTINGS } from '../settings';
import { hasChannels, onChannel, type SignalPlan } from '../signals';
import type { StationDay } from '../station-day';
import type { DayObservations } from './merge';

/** Why a system cannot be used, if it cannot. */
function obstacleTo({ system }: SignalPlan, { products }: SolveContext): string | undefined {
  const satellites = [...products.orbits.keys()].filter((satellite) => satellite.startsWith(system));
  if (satellites.length === 0) return `${products.orbitFileNames[0]} has no orbits of it`;
  if (!satellites.some((satellite) => products.clocks.has(satellite))) {
    return `${products.clockFileName} has no clocks of it`;
  }
  if (!products.antex.some(({ entries }) => entries.some(({ satellite }) => satellite?.startsWith(system)))) {
    return `none of its satellites is in ${listed(products.antex.map(({ fileName }) => fileName))}`;
  }
  return undefined;
}

/** The systems that the observations, products and antennas all support. If none is, later steps say what is lacking. */
export function usablePlans(day: DayObservations, context: SolveContext): readonly SignalPlan[] {
  const { plans, settings, report } = context;
  const isObserved = ({ system }: SignalPlan): boolean =>
    [...day.tracks.keys()].some((satellite) => satellite.startsWith(system));
  const usable = plans.filter((plan) => isObserved(plan) && !obstacleTo(plan, context));
  if (usable.length === 0) return plans.some(isObserved) ? plans.filter(isObserved) : plans;
  const wereChosen = settings.systems.join() !== DEFAULT_PPP_SETTINGS.systems.join();
  for (const plan of plans.filter((candidate) => !usable.includes(candidate))) {
    const reason = isObserved(plan)
      ? obstacleTo(plan, context)
      : wereChosen && 'there is no phase or code of it';
    if (reason) report.warn('system-left-out', `${plan.name} is left out: ${reason}`);
  }
  return usable;
}

/** Each satellite in use, system after system, with its own frequencies. A channel comes from the header, else from the metadata. */
export function plansBySatellite(
  day: DayObservations,
  { files }: StationDay,
  context: SolveContext,
): Map<string, SignalPlan> {
  const { plans, products, settings, report } = context;
  const channelOf = (satellite: string): number | undefined =>
    [
      ...files.map(({ glonassChannels }) => glonassChannels.get(satellite)),
      ...products.metadata.map((file) => file.channelOf(satellite, gpsSecondsOfMjd(products.mjd + 0.5))),
    ].find((channel) => channel !== undefined);
  const bySatellite = new Map<string, SignalPlan>();
  const unknown: string[] = [];
  for (const plan of plans) {
    for (const satellite of [...day.tracks.keys()].filter((name) => name.startsWith(plan.system))) {
      const channel = hasChannels(plan) ? channelOf(satellite) : 0;
      if (settings.exclude.includes(satellite)) report.applied('excluded-satellites', satellite);
      else if (channel === undefined) unknown.push(satellite);
      else bySatellite.set(satellite, onChannel(plan, channel));
    }
  }
  if (unknown.length > 0) {
    const lack =
      'left out for lack of a frequency channel, in the RINEX header or in IGS satellite metadata among the products';
    report.warn('glonass-channel-missing', `${lack}: ${listed(unknown)}`);
  }
  return bySatellite;
}
