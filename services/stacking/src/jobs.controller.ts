import { Controller } from '@nestjs/common';
import { Bus, JobRunner, On, type Delivery } from '@skystack/bus';
import { MapBuilt, StackJob } from '@skystack/events';
import type { StackResult, StackTask } from './task';

@Controller()
export class JobsController {
  constructor(
    private readonly bus: Bus,
    private readonly runner: JobRunner,
  ) {}

  @On(StackJob)
  build(job: StackJob, delivery: Delivery): Promise<void> {
    const { jobId, station, day, missingDays, equipment, settings } = job;
    return this.runner.run({ jobId, station, day, kind: 'map' }, delivery, {
      prepare: async (): Promise<StackTask> => ({
        residuals: await this.bus.files.getAll(job.residuals),
        settings,
        context: { day, missingDays, equipment, sources: job.residuals },
      }),
      publish: async ({ mapJson, ...summary }: StackResult) => {
        const map = await this.bus.files.put(`${station}_${day}_map.json`, mapJson);
        await this.bus.publish(
          MapBuilt,
          { jobId, station, day, ...summary, missingDays, method: settings.method, map },
          jobId,
        );
      },
    });
  }
}
