import { INTERPOLATIONS } from '@skystack/formats';
import {
  CAP_WEIGHTS,
  DEFAULT_MAP_SETTINGS,
  METHODS,
  OUTLIER_TESTS,
  STATISTICS,
  type MapSettings,
} from '@skystack/stacking';
import type { Command } from 'commander';
import { choice, givenSettings, pair, parseNumber } from './options';

export interface MapFlags extends Partial<
  Omit<MapSettings, 'azimuthStepDegrees' | 'zenithStepDegrees' | 'halfLifeDays' | 'capRadiusDegrees'>
> {
  readonly cell?: number[];
  readonly halfLife?: number;
  readonly capRadius?: number;
}

export const parseCell = pair(/x/i, '2x1');

export function addMapFlags(command: Command): Command {
  const defaults = DEFAULT_MAP_SETTINGS;

  return command
    .optionsGroup('Map settings:')
    .addOption(choice('--method <name>', 'how residuals become a map', METHODS))
    .option(
      '--cell <AZxZEN>',
      'grid steps in degrees (default: 2x0.5 for collocation, 5x5 for cap, else 2x1)',
      parseCell,
    )
    .addOption(choice('--interpolation <kind>', 'how the map is read between nodes', INTERPOLATIONS))
    .option('--refine', 'win back what the PPP parameters absorbed (default: for collocation only)')
    .option('--no-refine', 'stack the residuals as they are')
    .option(
      '--half-life <days>',
      "halve a day's weight with each this many days of age (default: equal weights)",
      parseNumber,
    )
    .option('--least-count <n>', 'cells, equal-area: a cell with fewer residuals is 0', parseNumber)
    .addOption(choice('--outlier-test <kind>', 'cells, equal-area', OUTLIER_TESTS))
    .option('--significance-test', 'cells, equal-area: a mean that a t-test cannot tell from 0 becomes 0')
    .addOption(choice('--statistic <kind>', 'cells, equal-area', STATISTICS))
    .option('--cap-radius <degrees>', `cap (default: ${defaults.capRadiusDegrees})`, parseNumber)
    .addOption(choice('--cap-weights <kind>', 'cap', CAP_WEIGHTS))
    .option('--degree <n>', `harmonics (default: ${defaults.degree})`, parseNumber);
}

export function givenMapSettings(flags: MapFlags): Partial<MapSettings> {
  const steps = { azimuthStepDegrees: flags.cell?.[0], zenithStepDegrees: flags.cell?.[1] };
  return givenSettings(DEFAULT_MAP_SETTINGS, {
    ...flags,
    ...steps,
    halfLifeDays: flags.halfLife,
    capRadiusDegrees: flags.capRadius,
  });
}
