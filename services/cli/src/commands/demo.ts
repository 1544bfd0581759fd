import { join } from 'node:path';
import { DEFAULT_SIMULATION, Simulation } from '@skystack/simulation';
import { configurationOf } from '../configuration/configuration';
import { runCampaign } from '../network/campaign';
import { buildRunReport } from '../network/run-report';
import { givenSettings } from '../options';
import { demoText } from '../output/demo-text';
import { printResult } from '../output/table';
import { simulatedInputs, writeNetwork } from '../simulation/write-network';

export interface DemoFlags {
  readonly days?: number;
  readonly seed?: number;
  readonly dataDir?: string;
  readonly json?: boolean;
}

export async function demo(flags: DemoFlags): Promise<void> {
  const dataDir = flags.dataDir ?? join('data', 'demo');
  const folder = join(dataDir, 'simulated');
  const simulation = new Simulation({ ...givenSettings(DEFAULT_SIMULATION, flags), stations: 3 });
  const { days } = simulation.settings;
  process.stderr.write(
    `Skystack demo on SIMULATED data: a clean, a reflective and a wooded site over ${days} days.\n`,
  );
  await writeNetwork(simulation, folder);

  const configuration = configurationOf(
    { ...simulatedInputs(folder), dataDir, window: Math.ceil(days / 2) },
    {},
  );
  // Always on servers of its own: simulated stations must never get into a real network's database.
  const { status, worked } = await runCampaign(configuration, {});
  const report = await buildRunReport(status, configuration.publishedFolder, worked);
  printResult(flags.json, { simulated: true, ...report }, () =>
    demoText(simulation, report, configuration.publishedFolder),
  );
  if (report.failures.length > 0) process.exitCode = 1;
}
