import { PLATE_HELP, poleOfPlate } from '@skystack/analysis';
import { resultOrRefusal } from '@skystack/formats';
import { SIMULATED_SYSTEMS, SWAPS } from '@skystack/simulation';
import { DEFAULT_WINDOW, EDGE_RULES, FREQUENCY_SPLITS, WINDOW_MODES } from '@skystack/stacking';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { addCompareAntennas } from './antennas/flags';
import type { CombineFlags } from './commands/combine';
import type { DemoFlags } from './commands/demo';
import { EXPORT_FORMATS, exportCommand } from './commands/export';
import type { SimulateFlags } from './commands/simulate';
import { inspect } from './commands/inspect';
import type { PlotFlags } from './commands/plot';
import { ppp } from './commands/ppp';
import { stack } from './commands/stack';
import type { InitFlags } from './commands/init';
import type { StatusFlags } from './commands/status';
import type { NetworkFlags } from './configuration/configuration';
import { SERVICE_NAMES, type ServiceName } from './network/service-names';
import {
  addMapFlags,
  addPppFlags,
  parseCell,
  parseDay,
  parseStation,
  parseStations,
  parseSystems,
  repeated,
  wholeNumber,
} from './options';
import { FIGURE_NAMES, type FigureName } from './plot/figure-names';
import { VERSION } from './version';

const JSON_HELP = 'print one JSON document instead of a table';
const ANTEX_HELP = 'antenna calibrations; repeatable, and a later file wins';
const BLQ_HELP = 'ocean loading coefficients; repeatable';

const HISTORY_HELP = 'site logs, Bernese STA and individual calibrations, or a folder of them; repeatable';

function addPlaceFlags(command: Command): Command {
  return command
    .option(
      '--config <file>',
      'YAML file of settings; flags win over it (default: skystack.yaml, if it exists)',
    )
    .option('--data-dir <dir>', 'where state and results are kept');
}

function addDayFlags(command: Command): Command {
  return command
    .option('--from <date>', 'the first day', parseDay)
    .option('--to <date>', 'the last day', parseDay);
}

function addFetchFlags(command: Command): Command {
  command
    .option(
      '--station <id>',
      'a station to fetch from the archives; repeatable, or separated by commas',
      parseStations,
    )
    .option(
      '--archive <name>',
      'epn, igs or an address template; repeatable (default: epn, then igs)',
      repeated,
    );
  return addDayFlags(command);
}

function addSelectionFlags(command: Command): Command {
  return addDayFlags(
    addPlaceFlags(command).option('--station <id>', 'only this station', parseStation),
  ).option('--json', JSON_HELP);
}

function addNetworkFlags(command: Command): Command {
  addFetchFlags(addPlaceFlags(command))
    .option('--obs <dir>', 'folder of RINEX observation files, searched with its subfolders')
    .option('--products <dir>', 'folder of orbits, clocks, ERP and biases')
    .option('--antex <file>', ANTEX_HELP, repeated)
    .option('--blq <file>', BLQ_HELP, repeated)
    .option('--history <path>', HISTORY_HELP, repeated)
    .option('--product-archive <url>', "fetch products from this copy of CODE's tree; repeatable", repeated)
    .option('--window <days>', `days that make a map (default: ${DEFAULT_WINDOW.days})`, wholeNumber(1, 366))
    .addOption(
      new Option('--window-mode <mode>', "the days before the map's day (default), or on both sides").choices(
        WINDOW_MODES,
      ),
    )
    .addOption(
      new Option(
        '--window-edges <rule>',
        'without a full window of its own, a day waits (default) or reuses the nearest',
      ).choices(EDGE_RULES),
    )
    .option(
      '--threads <n>',
      'jobs computed at once (default: the number of cores, at most 8)',
      wholeNumber(1, 256),
    );
  return addMapFlags(addPppFlags(command));
}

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
  if (known.length === 0 || known.length !== asked.length) throw new InvalidArgumentError('It must be some of G,E,R.');
  return known;
}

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

function addPortFlag(command: Command): Command {
  return command.option(
    '--port <n>',
    'the HTTP port; 0 takes a free one (default: 8080 for up and the publisher, else none)',
    wholeNumber(0, 65_535),
  );
}

/** The commands that start services import them only when called, so the others load no server code. */
export function createProgram(): Command {
  const program = new Command('skystack')
    .description('Precise Point Positioning and multipath sky maps for permanent GNSS networks')
    .version(VERSION)
    .showHelpAfterError('(add --help to see the usage)')
    .exitOverride();

  addPppFlags(
    program
      .command('ppp')
      .description('solve one station-day')
      .argument('<obs...>', 'RINEX observation files of one station')
      .requiredOption('--products <dir>', 'folder of orbits, clocks, ERP and biases')
      .requiredOption('--antex <file>', ANTEX_HELP, repeated)
      .option('--blq <file>', BLQ_HELP, repeated)
      .option('--history <path>', HISTORY_HELP, repeated)
      .option('--map <file>', 'sky map to subtract from the phase: a map file, or a separate ANTEX map')
      .addOption(new Option('--sidereal <file>', 'in place of a map, subtract the GPS residuals of another day; repeatable').argParser(repeated).conflicts('map'))
      .option('--kinematic', 'solve a position for each epoch')
      .addOption(new Option('--positions <file>', 'write those positions as CSV').implies({ kinematic: true }))
      .option('--residuals <file>', 'write the phase residuals as CSV')
      .option('--day <date>', 'the day to solve (default: the one with the most epochs)', parseDay)
      .option('--json', JSON_HELP),
  ).action(ppp);

  addMapFlags(
    program
      .command('stack')
      .description('build a sky map from first-pass residuals')
      .argument('<residuals...>', 'CSV files written by ppp --residuals')
      .requiredOption('--out <file>', 'the map file to write')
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

  addDayFlags(
    program
      .command('combine')
      .description('combine solutions into one position and a continuous zenith delay')
      .argument('<paths...>', 'solution files, as ppp --json prints them, or a folder of published results'),
  )
    .option('--station <id>', 'the station, where a folder holds several', parseStation)
    .addOption(new Option('--pass <name>', 'where there are both (default: raw)').choices(['raw', 'corrected']))
    .option('--json', JSON_HELP)
    .action(async (paths: string[], flags: CombineFlags) => (await import('./commands/combine.js')).combine(paths, flags));

  addPlotFlags(
    program
      .command('plot')
      .description("write one of the dashboard's figures as SVG or PNG")
      .addArgument(new Argument('<figure>').choices(FIGURE_NAMES))
      .argument('<paths...>', 'map, residual or solution files, or a folder of published results'),
  ).action(async (figure: FigureName, paths: string[], flags: PlotFlags) =>
    (await import('./commands/plot.js')).plot(figure, paths, flags),
  );

  addCompareAntennas(program).option('--json', JSON_HELP);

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
    .action(async (flags: SimulateFlags) => (await import('./commands/simulate.js')).simulate(flags));

  addSimulationFlags(
    program
      .command('demo')
      .description('process four simulated stations, and serve their dashboard until stopped'),
  )
    .option('--data-dir <dir>', 'where its files go (default: data/demo)')
    .option('--port <n>', "the dashboard's port (default: 8080, or else a free one)", wholeNumber(0, 65_535))
    .option('--exit', 'serve no dashboard, and exit when done; so does --json')
    .action(async (flags: DemoFlags) => (await import('./commands/demo.js')).demo(flags));

  program
    .command('inspect')
    .description('say what a file is and what it holds')
    .argument('<file>')
    .option('--json', JSON_HELP)
    .action(inspect);

  addNetworkFlags(
    program
      .command('run')
      .description('process a folder, or fetch and process stations, then report and exit')
      .option('--json', JSON_HELP),
  ).action(async (flags: NetworkFlags & { json?: boolean }) =>
    (await import('./commands/run.js')).run(flags),
  );

  addNetworkFlags(
    addPortFlag(
      program.command('up').description('run all services on the folders and archives, until stopped'),
    ),
  ).action(async (flags: NetworkFlags) => (await import('./commands/serve.js')).up(flags));

  addNetworkFlags(
    addPortFlag(
      program
        .command('service')
        .description('run one service on NATS_URL and DATABASE_URL')
        .addArgument(new Argument('<name>').choices(SERVICE_NAMES)),
    ),
  ).action(async (name: ServiceName, flags: NetworkFlags) =>
    (await import('./commands/serve.js')).service(name, flags),
  );

  addFetchFlags(program.command('init').description('write a configuration file and a token for uploads'))
    .option('--config <file>', 'the file to write (default: skystack.yaml)')
    .option('--json', JSON_HELP)
    .action(async (flags: InitFlags) => (await import('./commands/init.js')).init(flags));

  addSelectionFlags(program.command('status').description('say what is done, waiting or parked, and why'))
    .option('--all', 'also list the finished days before the last 31')
    .action(async (flags: StatusFlags) => (await import('./commands/status.js')).status(flags));

  addSelectionFlags(program.command('retry').description('try parked jobs and missing inputs again')).action(
    async (flags: StatusFlags) => (await import('./commands/status.js')).retry(flags),
  );

  return program;
}
