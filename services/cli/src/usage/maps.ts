import { FREQUENCY_SPLITS } from '@skystack/stacking';
import { Option, type Command } from 'commander';
import { EXPORT_FORMATS, exportCommand } from '../commands/export';
import { stack } from '../commands/stack';
import { addMapFlags, parseCell } from '../map-options';
import { parseStation, parseSystems, repeated, wholeNumber } from '../options';
import { ANTEX_HELP, JSON_HELP } from './common';

export function addCommands(program: Command): void {
  addMapFlags(
    program
      .command('stack')
      .description('build a sky map from first-pass residuals')
      .argument(
        '<residuals...>',
        'CSV files of ppp --residuals, RTKLIB .stat files or Bernese residual listings',
      )
      .requiredOption('--out <file>', 'the map file to write')
      .option(
        '--station <id>',
        "of another engine's residuals (default: as the file or its name says)",
        parseStation,
      )
      .option('--systems <letters>', "of another engine's residuals (default: G,E,R)", parseSystems)
      .option(
        '--convergence <minutes>',
        "left out at the start of each run of RTKLIB's filter",
        wholeNumber(0, 1440),
        30,
      )
      .option('--json', JSON_HELP),
  ).action(stack);

  program
    .command('export')
    .description('write maps as ANTEX, Bernese PCV or CSV')
    .argument('<maps...>', 'map files, one for each station')
    .requiredOption('--out <path>', 'the file to write, or a folder for a file named like STACK13121-13130')
    .addOption(
      new Option('--format <name>', 'by default from the name of --out, else antex').choices(EXPORT_FORMATS),
    )
    .option('--merge', "add each map to its antenna's pattern, taken from --antex")
    .option('--antex <file>', ANTEX_HELP, repeated)
    .option(
      '--obs <file>',
      'a RINEX file that names the antenna, for a map made by stack; repeatable',
      repeated,
    )
    .option('--cell <AZxZEN>', 'average to these grid steps in degrees, such as 5x5', parseCell)
    .addOption(
      new Option('--frequencies <which>', 'carry the value on both (default), or on the first alone').choices(
        FREQUENCY_SPLITS,
      ),
    )
    .option('--json', JSON_HELP)
    .action(exportCommand);
}
