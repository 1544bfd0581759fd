import 'reflect-metadata';
import {
  Module,
  type DynamicModule,
  type INestApplicationContext,
  type ModuleMetadata,
} from '@nestjs/common';
import { NestFactory, type AbstractHttpAdapter } from '@nestjs/core';
import type { Logger } from '@skystack/telemetry';
import { Bus } from './bus';
import { JetStreamTransport, type Subscription } from './transport';

/** Injection tokens for the service's logger and its own options. */
export const LOG = Symbol('log');
export const OPTIONS = Symbol('options');

/** What every service is started with. */
export interface ServiceEnvironment {
  readonly natsUrl: string;
  readonly log: Logger;
  readonly onStuck?: (error: Error) => void;
}

export interface ServiceDefinition extends Pick<ModuleMetadata, 'controllers' | 'providers'> {
  readonly name: string;
  readonly options: unknown;
  readonly subscription?: Subscription;
  readonly http?: { readonly adapter: AbstractHttpAdapter; readonly host: string; readonly port: number };
}

export interface RunningService {
  readonly application: INestApplicationContext;
  /** Finishes the work in hand, then closes everything. */
  stop(): Promise<void>;
}

@Module({})
class ServiceModule {}

const NEST_OPTIONS = { logger: false, abortOnError: false } as const;

/** Starts one NestJS application with a NATS connection of its own. */
export async function startService(
  environment: ServiceEnvironment,
  definition: ServiceDefinition,
): Promise<RunningService> {
  const { name, options, subscription, http, controllers, providers = [] } = definition;
  const log = environment.log.child({ service: name });
  const bus = await Bus.connect(environment.natsUrl, `skystack-${name}`);
  const root: DynamicModule = {
    module: ServiceModule,
    controllers,
    providers: [
      ...providers,
      { provide: Bus, useValue: bus },
      { provide: LOG, useValue: log },
      { provide: OPTIONS, useValue: options },
    ],
  };
  const strategy =
    subscription && new JetStreamTransport(bus, { ...subscription, name, log, onStuck: environment.onStuck });
  let application: INestApplicationContext | undefined;
  const stop = async (): Promise<void> => {
    await strategy?.close();
    await application?.close();
    await bus.close();
  };

  try {
    if (http) {
      const web = await NestFactory.create(root, http.adapter, NEST_OPTIONS);
      application = web;
      if (strategy) web.connectMicroservice({ strategy });
      await web.listen(http.port, http.host);
      await web.startAllMicroservices();
    } else if (strategy) {
      const microservice = await NestFactory.createMicroservice(root, { ...NEST_OPTIONS, strategy });
      application = microservice;
      await microservice.listen();
    } else {
      application = await NestFactory.createApplicationContext(root, NEST_OPTIONS);
    }
  } catch (error) {
    await stop();
    throw error;
  }
  log.info('started');
  return { application, stop };
}
