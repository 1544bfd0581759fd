import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { JobFailed } from '@skystack/events';
import type { Logger } from '@skystack/telemetry';
import { Piscina } from 'piscina';
import { Bus } from './bus';
import type { Delivery } from './decorators';
import { LOG, OPTIONS } from './service';

export interface WorkerOptions {
  /** The module whose default export does the computing. */
  readonly taskFile: string;
  readonly threads: number;
}

/** Bad input is an answer, not an exception: an error's class does not survive the way back from a thread. */
export type TaskOutcome<Result> = { readonly result: Result } | { readonly refusal: string };

export interface JobSteps<Result> {
  /** Gathers the argument of the task. */
  readonly prepare: () => Promise<unknown>;
  readonly publish: (result: Result) => Promise<void>;
}

/** Runs jobs on threads, so that the event loop stays free to keep them alive. */
@Injectable()
export class JobRunner implements OnApplicationShutdown {
  private readonly pool: Piscina;

  constructor(
    private readonly bus: Bus,
    @Inject(LOG) private readonly log: Logger,
    @Inject(OPTIONS) { taskFile, threads }: WorkerOptions,
  ) {
    this.pool = new Piscina({ filename: taskFile, minThreads: 0, maxThreads: threads, idleTimeout: 60_000 });
  }

  /** Bad input parks the job at once. Any other failure is tried again, and parked after the last attempt. */
  async run<Result>(
    job: Omit<JobFailed, 'reason'>,
    delivery: Delivery,
    steps: JobSteps<Result>,
  ): Promise<void> {
    const started = Date.now();
    let reason: string;
    try {
      const outcome = (await this.pool.run(await steps.prepare())) as TaskOutcome<Result>;
      if ('result' in outcome) {
        await steps.publish(outcome.result);
        this.log.info({ ...job, seconds: (Date.now() - started) / 1000 }, 'job done');
        return;
      }
      reason = outcome.refusal;
    } catch (error) {
      if (!delivery.lastAttempt) throw error;
      reason = `gave up after repeated failures: ${(error as Error).message}`;
    }
    await this.bus.publish(JobFailed, { ...job, reason }, `failed-${job.jobId}`);
    this.log.info({ ...job, reason }, 'job parked');
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.destroy();
  }
}
