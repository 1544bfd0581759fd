export interface Watch {
  /** Seconds between looks at the folder. */
  readonly interval: number;
  /** A file changed less than this many seconds ago may still be being written. */
  readonly settleTime: number;
}

export function isSettled(file: { modifiedMilliseconds: number }, watch: Watch | undefined): boolean {
  // The absolute value lets in a file dated in the future.
  return !watch || Math.abs(Date.now() - file.modifiedMilliseconds) >= watch.settleTime * 1000;
}

/** Runs a task on demand and at intervals, never twice at once. */
export class Poller {
  private running: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private readonly stopping = new AbortController();

  constructor(private readonly task: (stopping: AbortSignal) => Promise<void>) {}

  run(): Promise<void> {
    const result = this.running.then(() => this.task(this.stopping.signal));
    this.running = result.catch(() => undefined);
    return result;
  }

  repeat(interval: number, onError: (error: unknown) => void, firstDelay = interval): void {
    if (this.stopping.signal.aborted) return;
    this.timer = setTimeout(() => {
      void this.run()
        .catch(onError)
        .finally(() => {
          this.repeat(interval, onError);
        });
    }, firstDelay * 1000);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    clearTimeout(this.timer);
    await this.running;
  }
}
