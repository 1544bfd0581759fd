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
    const {
      jobId,
      station,
      day,
      residuals,
      codeMultipath = [],
      missingDays,
      leftOutDays,
      equipment,
      settings,
    } = job;
    const multipathInUse =
      settings.trackLayers === false || settings.method !== 'collocation' ? [] : codeMultipath;
    return this.runner.run<StackResult>(delivery, {
      key: { jobId, station, day, kind: 'map' },
      files: [...residuals, ...multipathInUse],
      prepare: (fetched): StackTask => ({
        residuals: residuals.map(fetched),
        codeMultipath: multipathInUse.map(fetched),
        settings,
        leftOutDays,
        context: { day, missingDays, equipment, sources: [...residuals, ...codeMultipath] },
      }),
      publish: async ({ mapJson, ...summary }, messageId) => {
        const map = await this.bus.files.put(`${station}_${day}_map.json`, mapJson);
        const fact = {
          jobId,
          station,
          day,
          ...summary,
          missingDays,
          leftOutDays,
          method: settings.method,
          map,
        };
        await this.bus.publish(MapBuilt, fact, messageId);
      },
    });
  }
}
