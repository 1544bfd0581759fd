import { SIMULATED_SYSTEMS, SWAPS } from '@skystack/simulation';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { DemoFlags } from '../commands/demo';
import type { SimulateFlags } from '../commands/simulate';
import { parseDay, parseSystems, wholeNumber } from '../options';
import { JSON_HELP } from './common';

function addSimulationFlags(command: Command): Command {
  return command
    .option('--days <n>', 'how many days (default: 14)', wholeNumber(1, 3660))
    .option('--interval <seconds>', 'between epochs (default: 30)', wholeNumber(1, 900))
    .option('--seed <n>', 'the same seed gives the same files (default: 1)', wholeNumber(0, 2 ** 32))
    .option('--json', JSON_HELP);
}

function parseSimulatedSystems(text: string): string[] {
  const asked = parseSystems(text);
  const known = SIMULATED_SYSTEMS.filter((system) => asked.includes(system));
  if (known.length === 0 || known.length !== asked.length) {
    throw new InvalidArgumentError('It must be some of G,E,R.');
  }
  return known;
}

export function addCommands(program: Command): void {
  addSimulationFlags(
    program.command('simulate').description('write a simulated network as RINEX, SP3, clock and ANTEX files'),
  )
    .requiredOption('--out <dir>', 'the folder to write')
    .option(
      '--stations <n>',
      'clean, reflective, wooded, and one with an antenna change, in turn (default: 4)',
      wholeNumber(1, 4000),
    )
    .option('--start <date>', 'the first day (default: 2024-05-01)', parseDay)
    .option('--systems <letters>', 'of G,E,R (default: G)', parseSimulatedSystems)
    .option('--phase-biases', 'also write the biases with which ambiguities can be fixed')
    .option('--signal-strengths', 'also write the strength of each signal')
    .addOption(
      new Option(
        '--swap <kind>',
        'whether the files tell of the new antenna; a twin is of the old type (default: logged)',
      ).choices(SWAPS),
    )
    .action(async (flags: SimulateFlags) => (await import('../commands/simulate.js')).simulate(flags));

  addSimulationFlags(
    program
      .command('demo')
      .description('process four simulated stations, and serve their dashboard until stopped'),
  )
    .option('--data-dir <dir>', 'where its files go (default: data/demo)')
    .option('--port <n>', "the dashboard's port (default: 8080, or else a free one)", wholeNumber(0, 65_535))
    .option('--exit', 'serve no dashboard, and exit when done; so does --json')
    .action(async (flags: DemoFlags) => (await import('../commands/demo.js')).demo(flags));
}
