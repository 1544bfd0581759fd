import { Controller } from '@nestjs/common';
import { Bus, JobRunner, On, type Delivery } from '@skystack/bus';
import { PppJob, SolutionComputed } from '@skystack/events';
import { filesOf, mapProductSet } from '@skystack/ppp';
import type { SolveResult, SolveTask } from './task';

@Controller()
export class JobsController {
  constructor(
    private readonly bus: Bus,
    private readonly runner: JobRunner,
  ) {}

  @On(PppJob)
  solve(job: PppJob, delivery: Delivery): Promise<void> {
    const { jobId, station, day } = job;
    const pass = job.map ? 'corrected' : 'raw';
    return this.runner.run({ jobId, station, day, kind: pass }, delivery, {
      prepare: () => this.fetchInputs(job),
      publish: async ({ solutionJson, gzippedResiduals }: SolveResult) => {
        const solution = await this.bus.files.put(`${station}_${day}_${pass}.json`, solutionJson);
        const residuals = await this.bus.files.put(
          `${station}_${day}_${pass}_residuals.csv.gz`,
          gzippedResiduals,
        );
        await this.bus.publish(SolutionComputed, { jobId, station, day, pass, solution, residuals }, jobId);
      },
    });
  }

  private async fetchInputs({ day, observations, products, map, settings }: PppJob): Promise<SolveTask> {
    const stored = filesOf(products);
    const fetched = await this.bus.files.getAll(stored);
    return {
      day,
      settings,
      observations: await this.bus.files.getAll(observations),
      products: mapProductSet(products, (file) => fetched[stored.indexOf(file)]),
      map: map ? await this.bus.files.get(map) : undefined,
    };
  }
}
