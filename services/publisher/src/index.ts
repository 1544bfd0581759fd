import type { AddressInfo, Server } from 'node:net';
import { ExpressAdapter } from '@nestjs/platform-express';
import { startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { Database } from '@skystack/database';
import { FACTS } from '@skystack/events';
import { FactsController } from './facts.controller';
import { FileWriter, type PublisherOptions } from './file-writer';
import { HttpController } from './http.controller';
import { PublisherRepository, type StationDay } from './repository';

export { publishedPath } from './file-writer';
export type { PublisherOptions };

export interface RunningPublisher extends RunningService {
  /** The port that the HTTP server got, if there is one. */
  readonly port?: number;
  /** Writes again whatever current files of the day are missing. */
  restore(stationDay: StationDay): Promise<void>;
}

export async function startPublisher(
  environment: ServiceEnvironment,
  options: PublisherOptions,
): Promise<RunningPublisher> {
  const http = options.http && { ...options.http, adapter: new ExpressAdapter() };
  const service = await startService(environment, {
    name: 'publisher',
    options,
    http,
    subscription: { stream: FACTS },
    controllers: [FactsController, HttpController],
    providers: [
      FileWriter,
      PublisherRepository,
      { provide: Database, useFactory: (): Promise<Database> => Database.open(options.databaseUrl) },
    ],
  });
  const address = (http?.adapter.getHttpServer() as Server | undefined)?.address() as AddressInfo | undefined;
  return {
    ...service,
    port: address?.port,
    restore: (stationDay) => service.application.get(FileWriter).update(stationDay),
  };
}
