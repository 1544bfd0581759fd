import { Piscina } from 'piscina';

/** Twice V8's default. With less, a full collection after each job throws its compiled code away. */
export const THREAD_LIMITS = { maxYoungGenerationSizeMb: 96 };

/** Runs a module's default export on threads, so that the event loop stays free. Nest ends them at shutdown. */
export class Threads<Task = unknown, Result = unknown> {
  private readonly pool: Piscina<Task, Result>;

  constructor(taskFile: string, count: number) {
    this.pool = new Piscina({
      filename: taskFile,
      minThreads: 0,
      maxThreads: count,
      idleTimeout: 30_000,
      resourceLimits: THREAD_LIMITS,
    });
  }

  run(task: Task): Promise<Result> {
    return this.pool.run(task);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.destroy();
  }
}
