import { setTimeout as sleep } from 'node:timers/promises';
import { Bus } from '@skystack/bus';
import { RESULT_KINDS } from '@skystack/events';
import { InputError } from '@skystack/formats';
import { startIngest } from '@skystack/ingest-service';
import { startPpp } from '@skystack/ppp-service';
import { startProducts } from '@skystack/products-service';
import { startPublisher } from '@skystack/publisher-service';
import { startScheduler, type DayPlan } from '@skystack/scheduler-service';
import { startStacking } from '@skystack/stacking-service';
import { createLogger } from '@skystack/telemetry';
import { loadConfiguration, type Configuration, type NetworkFlags } from '../network/configuration';
import { checkInputs, folderOptions } from '../network/inputs';
import { Lifetime } from '../network/lifetime';
import { buildRunReport, type RunReport } from '../network/run-report';
import { Progress } from '../output/progress';
import { runText } from '../output/run-text';
import { printResult } from '../output/table';
import { provideServers, serversFromEnvironment, type ServerAddresses } from '../servers/provide';

const POLL_MILLISECONDS = 100;

export async function run(flags: NetworkFlags & { json?: boolean }): Promise<void> {
  const configuration = await loadConfiguration(flags, ['obs', 'products', 'antex', 'dataDir']);
  const report = await processFolder(configuration, serversFromEnvironment());
  printResult(flags.json, report, () =>
    runText(report, configuration.publishedFolder, configuration.settings.defaults.window.days),
  );
  if (report.failures.length > 0) process.exitCode = 1;
}

/** Starts the services, works until nothing is due, and stops them. */
export async function processFolder(
  configuration: Configuration,
  external: Partial<ServerAddresses>,
): Promise<RunReport> {
  await checkInputs(configuration);
  const progress = new Progress();
  try {
    return await Lifetime.run((lifetime) => work(configuration, external, lifetime, progress));
  } finally {
    progress.clear();
  }
}

async function work(
  configuration: Configuration,
  external: Partial<ServerAddresses>,
  lifetime: Lifetime,
  progress: Progress,
): Promise<RunReport> {
  const { observationFolder, productFolder, publishedFolder, antexFiles, loadingFiles, settings, threads } =
    configuration;
  const { natsUrl, databaseUrl } = await provideServers(
    configuration.dataFolder,
    external,
    lifetime,
    progress,
  );
  const environment = { natsUrl, log: createLogger('warn'), onStuck: lifetime.abort };
  const bus = await Bus.connect(natsUrl, 'skystack-run');
  await lifetime.own({ stop: () => bus.close() });
  const waitFor = async (condition: () => Promise<boolean>): Promise<void> => {
    while (!(await lifetime.unlessEnded(condition()))) await sleep(POLL_MILLISECONDS);
  };

  // All input is announced before the scheduler starts, so that nothing is computed from a part of it.
  const onProgress = (done: number, total: number): void => {
    progress.show('Reading observations', done, total);
  };
  const ingest = await lifetime.own(
    startIngest(environment, { ...folderOptions(observationFolder, configuration), onProgress }),
  );
  await lifetime.unlessEnded(ingest.scan());
  progress.show('Reading products');
  await lifetime.own(
    startProducts(environment, { ...folderOptions(productFolder, configuration), antexFiles, loadingFiles }),
  );
  await waitFor(() => bus.hasRead('products'));

  const tally = new Tally(progress);
  const scheduler = await lifetime.own(
    startScheduler(environment, { databaseUrl, settings, onPlan: tally.update }),
  );
  await lifetime.own(startPpp(environment, threads));
  await lifetime.own(startStacking(environment, threads));
  const publisher = await lifetime.own(startPublisher(environment, { databaseUrl, folder: publishedFolder }));
  await waitFor(() => bus.isIdle(['scheduler', 'publisher']));

  const status = await scheduler.status();
  if (status.days.length + status.rejections.length === 0) {
    throw new InputError('the folder holds no files', observationFolder);
  }
  for (const day of status.days) await publisher.restore(day);
  return buildRunReport(status, bus.files, publishedFolder, tally.worked);
}

/** Follows the scheduler's plans, to show progress and to tell new results from old. */
class Tally {
  readonly worked = new Set<string>();
  private readonly counts = new Map<string, { open: number; total: number }>();

  constructor(private readonly progress: Progress) {}

  readonly update = (station: string, days: readonly DayPlan[]): void => {
    const steps = days.flatMap((plan) => RESULT_KINDS.flatMap((kind) => plan[kind] ?? []));
    const open = steps.filter(({ state }) => state === 'due' || state === 'pending' || state === 'queued');
    for (const step of open) if ('job' in step) this.worked.add(step.job.jobId);
    this.counts.set(station, { open: open.length, total: steps.length });
    const all = [...this.counts.values()];
    const total = all.reduce((sum, count) => sum + count.total, 0);
    this.progress.show('Solutions and maps', total - all.reduce((sum, count) => sum + count.open, 0), total);
  };
}
