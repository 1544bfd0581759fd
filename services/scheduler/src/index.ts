import { startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { Database } from '@skystack/database';
import { FACTS, type ObservationRejected } from '@skystack/events';
import { Dispatcher, type SchedulerOptions } from './dispatcher';
import { FactsController } from './facts.controller';
import type { DayPlan } from './plan';
import { SchedulerRepository } from './repository';

export type { NetworkSettings, StationSettings } from './knowledge';
export type { DayPlan, SchedulerOptions };

export interface NetworkStatus {
  readonly days: readonly DayPlan[];
  readonly rejections: readonly ObservationRejected[];
}

export interface RunningScheduler extends RunningService {
  status(): Promise<NetworkStatus>;
}

export async function startScheduler(
  environment: ServiceEnvironment,
  options: SchedulerOptions,
): Promise<RunningScheduler> {
  const service = await startService(environment, {
    name: 'scheduler',
    options,
    subscription: { stream: FACTS },
    controllers: [FactsController],
    providers: [
      Dispatcher,
      SchedulerRepository,
      { provide: Database, useFactory: (): Promise<Database> => Database.open(options.databaseUrl) },
    ],
  });
  const repository = service.application.get(SchedulerRepository);
  const dispatcher = service.application.get(Dispatcher);
  const status = async (): Promise<NetworkStatus> => {
    const days: DayPlan[] = [];
    for (const station of await repository.stations()) days.push(...(await dispatcher.plan(station)));
    return { days, rejections: await repository.rejections() };
  };
  return { ...service, status };
}
