import { resultOrRefusal } from '@skystack/formats';
import { mjdOfIsoDay } from '@skystack/geodesy';
import { DEFAULT_PPP_SETTINGS, plansFor, resolvePppSettings, type PppSettings } from '@skystack/ppp';
import { DEFAULT_MAP_SETTINGS, METHODS, resolveMapSettings, type MapSettings } from '@skystack/stacking';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { UsageError } from './errors';

export function parseNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };
}

export function parseDay(text: string): number {
  const mjd = mjdOfIsoDay(text);
  if (Number.isNaN(mjd)) throw new InvalidArgumentError('It must be a date like 2011-10-09.');
  return mjd;
}

function pair(separator: RegExp, example: string): (text: string) => number[] {
  return (text) => {
    const parts = text.split(separator);
    if (parts.length !== 2) throw new InvalidArgumentError(`It must be like ${example}.`);
    return parts.map(parseNumber);
  };
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export interface PppFlags extends Partial<Omit<PppSettings, 'cutoffDegrees' | 'startHours' | 'endHours'>> {
  readonly cutoff?: number;
  readonly hours?: number[];
}

export function addPppFlags(command: Command): Command {
  const defaults = DEFAULT_PPP_SETTINGS;
  return command
    .optionsGroup('PPP settings:')
    .option('--systems <letters>', `satellite systems (default: ${defaults.systems.join()})`, (text) =>
      text.toUpperCase().split(','),
    )
    .addOption(new Option('--ambiguities <kind>', 'how ambiguities are estimated').choices(['float']))
    .option(
      '--sampling <seconds>',
      `faster data is thinned to this (default: ${defaults.sampling})`,
      parseNumber,
    )
    .option('--cutoff <degrees>', `lowest elevation (default: ${defaults.cutoffDegrees})`, parseNumber)
    .option('--hours <from-to>', 'part of the day to use, in GPS time (default: 0-24)', pair(/-/, '6-18'))
    .option(
      '--weight-exponent <n>',
      `the weight is cos(zenith) to this power (default: ${defaults.weightExponent})`,
      parseNumber,
    )
    .option(
      '--code-weight <ratio>',
      `weight of code relative to phase (default: ${defaults.codeWeight})`,
      parseNumber,
    )
    .option(
      '--zenith-delay-interval <seconds>',
      `between zenith delay nodes (default: ${defaults.zenithDelayInterval})`,
      parseNumber,
    )
    .option(
      '--gradient-interval <seconds>',
      `between gradient nodes, 0 for none (default: ${defaults.gradientInterval})`,
      parseNumber,
    )
    .option(
      '--screening-limits <metres,...>',
      `on normalised residuals (default: ${defaults.screeningLimits.join()})`,
      (text) => text.split(',').map(parseNumber),
    )
    .option(
      '--shortest-arc <seconds>',
      `shorter arcs are dropped (default: ${defaults.shortestArc})`,
      parseNumber,
    );
}

export interface MapFlags extends Partial<Omit<MapSettings, 'azimuthStepDegrees' | 'zenithStepDegrees'>> {
  readonly cell?: number[];
}

export function addMapFlags(command: Command): Command {
  const defaults = DEFAULT_MAP_SETTINGS;
  return command
    .optionsGroup('Map settings:')
    .addOption(
      new Option('--method <name>', `how residuals become a map (default: ${defaults.method})`).choices(
        METHODS,
      ),
    )
    .option(
      '--cell <AZxZEN>',
      `grid steps in degrees (default: ${defaults.azimuthStepDegrees}x${defaults.zenithStepDegrees})`,
      pair(/x/i, '2x1'),
    )
    .addOption(
      new Option(
        '--interpolation <kind>',
        `how the map is read between nodes (default: ${defaults.interpolation})`,
      ).choices(['bilinear', 'nearest']),
    );
}

/** The flags that were given and that name a setting, on top of the base. */
function overlay<Settings extends object>(
  names: Settings,
  base: Partial<Settings>,
  flags: object,
): Partial<Settings> {
  const given = Object.entries(flags).filter(([name, value]) => name in names && value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

function usable<Settings>(resolve: () => Settings): Settings {
  const outcome = resultOrRefusal(resolve);
  if ('refusal' in outcome) throw new UsageError(outcome.refusal);
  return outcome.result;
}

export function pppSettingsOf(flags: PppFlags, base: Partial<PppSettings> = {}): PppSettings {
  const renamed = { cutoffDegrees: flags.cutoff, startHours: flags.hours?.[0], endHours: flags.hours?.[1] };
  return usable(() => {
    const settings = resolvePppSettings(overlay(DEFAULT_PPP_SETTINGS, base, { ...flags, ...renamed }));
    plansFor(settings.systems);
    return settings;
  });
}

export function mapSettingsOf(flags: MapFlags, base: Partial<MapSettings> = {}): MapSettings {
  const renamed = { azimuthStepDegrees: flags.cell?.[0], zenithStepDegrees: flags.cell?.[1] };
  return usable(() => resolveMapSettings(overlay(DEFAULT_MAP_SETTINGS, base, { ...flags, ...renamed })));
}
