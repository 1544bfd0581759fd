import type { RunningService, ServiceEnvironment } from '@skystack/bus';
import { startIngest } from '@skystack/ingest-service';
import { startPpp } from '@skystack/ppp-service';
import { startProducts } from '@skystack/products-service';
import { startPublisher } from '@skystack/publisher-service';
import { startScheduler } from '@skystack/scheduler-service';
import { startStacking } from '@skystack/stacking-service';
import { createLogger } from '@skystack/telemetry';
import { UsageError } from '../errors';
import { loadConfiguration, type Configuration, type NetworkFlags } from '../network/configuration';
import { checkFolder, checkInputs, checkProductInputs, folderOptions } from '../network/inputs';
import { Lifetime } from '../network/lifetime';
import { SERVICE_NAMES, type ServiceName } from '../network/service-names';
import { Progress } from '../output/progress';
import { provideServers, serversFromEnvironment } from '../servers/provide';

async function start(
  name: ServiceName,
  environment: ServiceEnvironment,
  configuration: Configuration,
  databaseUrl: string,
): Promise<RunningService> {
  const {
    observationFolder,
    productFolder,
    publishedFolder,
    antexFiles,
    loadingFiles,
    settings,
    threads,
    watch,
    http,
  } = configuration;
  const say = (line: string): boolean => process.stderr.write(`${line}\n`);
  switch (name) {
    case 'ingest':
      say(`Watching ${observationFolder} for observations`);
      return startIngest(environment, { ...folderOptions(observationFolder, configuration), watch });
    case 'products':
      say(`Watching ${productFolder} for products`);
      return startProducts(environment, {
        ...folderOptions(productFolder, configuration),
        antexFiles,
        loadingFiles,
        watch,
      });
    case 'scheduler':
      return startScheduler(environment, { databaseUrl, settings });
    case 'ppp':
      return startPpp(environment, threads);
    case 'stacking':
      return startStacking(environment, threads);
    case 'publisher': {
      const publisher = await startPublisher(environment, { databaseUrl, folder: publishedFolder, http });
      say(
        `Publishing to ${publishedFolder} and on http://${http.host}:${publisher.port ?? http.port}/api/v1/stations`,
      );
      return publisher;
    }
  }
}

export async function up(flags: NetworkFlags): Promise<void> {
  const configuration = await loadConfiguration(flags);
  await checkInputs(configuration);
  await Lifetime.run(async (lifetime) => {
    const progress = new Progress();
    const { natsUrl, databaseUrl } = await provideServers(
      configuration.dataFolder,
      serversFromEnvironment(),
      lifetime,
      progress,
    );
    progress.clear();
    const environment = { natsUrl, log: createLogger('info') };
    for (const name of SERVICE_NAMES) {
      await lifetime.own(start(name, environment, configuration, databaseUrl));
    }
    process.stderr.write('Skystack is up. Stop it with Ctrl-C.\n');
    await lifetime.untilStopped();
  });
}

function requiredVariable(variable: string, name: ServiceName): string {
  const value = process.env[variable];
  if (!value) {
    throw new UsageError(`the ${name} service needs ${variable}; "skystack up" starts its own servers`);
  }
  return value;
}

export async function service(name: ServiceName, flags: NetworkFlags): Promise<void> {
  const natsUrl = requiredVariable('NATS_URL', name);
  const databaseUrl =
    name === 'scheduler' || name === 'publisher' ? requiredVariable('DATABASE_URL', name) : '';
  const configuration = await loadConfiguration(flags);
  if (name === 'ingest') await checkFolder(configuration.observationFolder, configuration);
  if (name === 'products') await checkProductInputs(configuration);
  await Lifetime.run(async (lifetime) => {
    await lifetime.own(start(name, { natsUrl, log: createLogger('info') }, configuration, databaseUrl));
    await lifetime.untilStopped();
  });
}
