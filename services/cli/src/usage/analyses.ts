import { PLATE_HELP, poleOfPlate } from '@skystack/analysis';
import { resultOrRefusal } from '@skystack/formats';
import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import type { CombineFlags } from '../commands/combine';
import type { PlotFlags } from '../commands/plot';
import { parseDay, parseStation, repeated, wholeNumber } from '../options';
import { FIGURE_NAMES, type FigureName } from '../plot/figure-names';
import { addDayFlags, JSON_HELP } from './common';

function parsePlate(text: string): string {
  if ('refusal' in resultOrRefusal(() => poleOfPlate(text))) {
    throw new InvalidArgumentError(`It must be ${PLATE_HELP}.`);
  }
  return text;
}

function addPlotFlags(command: Command): Command {
  return addDayFlags(command.requiredOption('--out <file>', 'the file to write, ending in .svg or .png'))
    .addOption(new Option('--day <date>', 'only this day').argParser(parseDay).conflicts(['from', 'to']))
    .option('--station <id>', 'the station, where a folder holds several', parseStation)
    .option(
      '--corrected <file>',
      'residuals of a solution with a map, to set beside the raw ones; repeatable',
      repeated,
    )
    .option('--signal <pair>', 'a frequency pair like G:L1/L2 (default: the first)')
    .option(
      '--scale <mm>',
      "the end of a skyplot's colour scale (default: to suit the values)",
      wholeNumber(1, 1000),
    )
    .option('--plate <plate>', `whose rotation is removed: ${PLATE_HELP} (default: eurasia)`, parsePlate)
    .option('--common-mode', "remove each day's median offset of the nearest other stations given")
    .option('--width <pixels>', 'of each figure', wholeNumber(320, 4000))
    .addOption(new Option('--theme <name>', '(default: light)').choices(['light', 'dark']))
    .option('--json', JSON_HELP);
}

export function addCommands(program: Command): void {
  addDayFlags(
    program
      .command('combine')
      .description('combine solutions into one position and a continuous zenith delay')
      .argument('<paths...>', 'solution files, as ppp --json prints them, or a folder of published results'),
  )
    .option('--station <id>', 'the station, where a folder holds several', parseStation)
    .addOption(
      new Option('--pass <name>', 'where there are both (default: raw)').choices(['raw', 'corrected']),
    )
    .option('--json', JSON_HELP)
    .action(async (paths: string[], flags: CombineFlags) =>
      (await import('../commands/combine.js')).combine(paths, flags),
    );

  addPlotFlags(
    program
      .command('plot')
      .description("write one of the dashboard's figures as SVG or PNG")
      .addArgument(new Argument('<figure>').choices(FIGURE_NAMES))
      .argument('<paths...>', 'map, residual or solution files, or a folder of published results'),
  ).action(async (figure: FigureName, paths: string[], flags: PlotFlags) =>
    (await import('../commands/plot.js')).plot(figure, paths, flags),
  );

  program
    .command('inspect')
    .description('say what a file is, what it holds and what it lacks')
    .argument('<file>')
    .option('--json', JSON_HELP)
    .action(async (path: string, flags: { json?: boolean }) =>
      (await import('../commands/inspect.js')).inspect(path, flags),
    );
}
