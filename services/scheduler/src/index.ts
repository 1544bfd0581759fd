import { startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { Database } from '@skystack/database';
import { FACTS } from '@skystack/events';
import { Dispatcher } from './dispatcher';
import { Housekeeping } from './housekeeping';
import { InputsController } from './inputs.controller';
import { JobsController } from './jobs.controller';
import { NetworkMetrics } from './network-metrics';
import type { SchedulerOptions } from './options';
import { Recovery } from './recovery';
import { DayRepository } from './repositories/days';
import { InputRepository } from './repositories/inputs';
import { JobRepository } from './repositories/jobs';
import { PositionRepository } from './repositories/positions';
import { StaleRepository } from './repositories/stale';
import { SettingsIndex } from './settings-index';
import { StatusReader, type NetworkStatus } from './status';

export type { StepStatus } from './day-record';
export type { NetworkSettings, SchedulerOptions, StationSettings, Timing } from './options';
export {
  readStatus,
  type DayStatus,
  type InputStatus,
  type NetworkStatus,
  type StatusFilter,
} from './status';

export interface RunningScheduler extends RunningService {
  status(): Promise<NetworkStatus>;
  /** Whether every day is planned, and how many jobs are out. */
  progress(): Promise<{ planned: boolean; pendingJobs: number }>;
}

export async function startScheduler(
  environment: ServiceEnvironment,
  options: SchedulerOptions,
): Promise<RunningScheduler> {
  const service = await startService(environment, {
    name: 'scheduler',
    options,
    subscription: { stream: FACTS },
    controllers: [InputsController, JobsController],
    providers: [
      ...[DayRepository, InputRepository, JobRepository, PositionRepository, StaleRepository, StatusReader],
      ...[SettingsIndex, Dispatcher, Recovery, Housekeeping, NetworkMetrics],
      { provide: Database, useFactory: (): Promise<Database> => Database.open(options.databaseUrl) },
    ],
    check: (application) => application.get(Database).check(),
  });
  const { application } = service;
  return {
    ...service,
    status: () => application.get(StatusReader).read(),
    progress: async () => ({
      planned: await application.get(StaleRepository).isEmpty(),
      pendingJobs: await application.get(JobRepository).count('pending'),
    }),
  };
}
