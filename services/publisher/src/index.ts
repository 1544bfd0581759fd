import { ExpressAdapter } from '@nestjs/platform-express';
import { startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { Database } from '@skystack/database';
import { FACTS } from '@skystack/events';
import { FactsController } from './facts.controller';
import { FileWriter, type PublisherOptions } from './file-writer';
import { HttpController } from './http.controller';
import { PublisherRepository, type StationDay } from './repository';

export { publishedPath, supersededPath } from './paths';
export type { PublisherOptions };

export interface RunningPublisher extends RunningService {
  /** Writes again whatever current files of the day are missing. */
  restore(stationDay: StationDay): Promise<void>;
}

export async function startPublisher(
  environment: ServiceEnvironment,
  options: PublisherOptions,
): Promise<RunningPublisher> {
  const service = await startService(environment, {
    name: 'publisher',
    options,
    http: new ExpressAdapter(),
    subscription: { stream: FACTS },
    controllers: [FactsController, HttpController],
    providers: [
      FileWriter,
      PublisherRepository,
      { provide: Database, useFactory: (): Promise<Database> => Database.open(options.databaseUrl) },
    ],
    check: (application) => application.get(Database).check(),
  });
  return { ...service, restore: (stationDay) => service.application.get(FileWriter).update(stationDay) };
}
