import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LOG, OPTIONS, Threads, type TaskOutcome } from '@skystack/bus';
import { Database } from '@skystack/database';
import { fileErrorReason, hiddenBy, isAbsent, listPaths, Poller, type FoundFile } from '@skystack/folders';
import type { Logger } from '@skystack/telemetry';
import type { PublisherOptions } from '../options';
import { AlertRepository } from '../repositories/alerts';
import { ImportRepository } from '../repositories/imports';
import { ProcessingRepository } from '../repositories/processing';
import { SeriesRepository } from '../repositories/series';
import { TrajectoryRepository, type DueFit } from '../repositories/trajectories';
import type { Fitted, Imported, SeriesTask } from './task';

/** Seconds. The first look comes after one of them, so a short `run` starts no thread. */
const FIT_INTERVAL = 5;

/** Reads the series folder, and fits the trajectories that are out of date: on a thread, and for half of the time at most. */
@Injectable()
export class TrajectoryKeeper implements OnModuleInit, OnModuleDestroy {
  private readonly threads = new Threads<SeriesTask, TaskOutcome<unknown>>(join(__dirname, 'task.js'), 1, {
    isSmall: true,
  });
  private readonly reading = new Poller((stopping) => this.readFolder(stopping));
  private readonly fitting = new Poller((stopping) => this.fitDue(stopping));
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly trajectories: TrajectoryRepository,
    private readonly imports: ImportRepository,
    private readonly series: SeriesRepository,
    private readonly alerts: AlertRepository,
    private readonly processing: ProcessingRepository,
    @Inject(OPTIONS) private readonly options: PublisherOptions,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  /** The earlier series are read before the first day is judged. */
  async onModuleInit(): Promise<void> {
    const warn = (error: unknown): void => {
      this.log.warn({ err: error }, 'cannot bring the trajectories up to date; trying again');
    };
    await this.reading.run();
    this.reading.repeat(this.options.scanInterval, warn);
    this.timer = setTimeout(() => {
      this.fitting.repeat(FIT_INTERVAL, warn);
    }, 1000 * FIT_INTERVAL);
  }

  async onModuleDestroy(): Promise<void> {
    clearTimeout(this.timer);
    await Promise.all([this.reading.stop(), this.fitting.stop()]);
    await this.threads.onApplicationShutdown();
  }

  private async readFolder(stopping: AbortSignal): Promise<boolean> {
    const files: FoundFile[] = [];
    for (const path of this.options.seriesPaths) {
      const onUnreadable = (_: string, error: unknown): unknown =>
        files.push({
          path,
          name: path,
          stamp: 'unreadable',
          changedMilliseconds: 0,
          problem: fileErrorReason(error),
        });
      if (!(await isAbsent(path))) files.push(...(await listPaths([path], [], onUnreadable)));
    }
    const known = await this.imports.stamps();
    for (const file of files.filter(({ path, stamp }) => known.get(path) !== stamp)) {
      if (stopping.aborted) return false;
      await this.read(file);
    }
    const [present, isHidden] = [new Set(files.map(({ path }) => path)), hiddenBy(files)];
    for (const source of [...known.keys()].filter((path) => !present.has(path) && !isHidden(path))) {
      await this.report(source, null);
      await this.imports.record(source, undefined, []);
    }
    return false;
  }

  /** A file that cannot be opened just now keeps what it gave before. */
  private async read({ path, name, stamp, problem }: FoundFile): Promise<void> {
    const bytes = problem ?? (await readFile(path).catch(fileErrorReason));
    if (typeof bytes === 'string') return this.report(path, `${name}: ${bytes}`);
    const outcome = (await this.threads.run({ kind: 'import', file: { name, bytes } })) as TaskOutcome<
      Imported[]
    >;
    await this.report(path, 'refusal' in outcome ? outcome.refusal : null);
    await this.imports.record(path, stamp, 'refusal' in outcome ? [] : outcome.result);
  }

  private report(source: string, reason: string | null): Promise<void> {
    if (reason !== null) this.log.warn({ source, reason }, 'a file of the series folder is refused');
    return this.processing.recordInput(
      { source, state: reason === null ? 'fine' : 'rejected', station: null, day: null, reason },
      new Date(),
    );
  }

  private async fitDue(stopping: AbortSignal): Promise<boolean> {
    for (const due of await this.trajectories.due()) {
      const started = performance.now();
      await this.fit(due);
      await sleep(performance.now() - started, undefined, { signal: stopping });
    }
    return false;
  }

  private async fit(due: DueFit): Promise<void> {
    const { station } = due;
    const query = { stations: [station] };
    const [positionsJson, imported, alerts] = await this.database.atOnce(() => [
      this.series.positionsJson(query, ['raw']),
      this.imports.of(station),
      this.alerts.list(query),
    ]);
    const outcome = (await this.threads
      .run({ kind: 'fit', station, positionsJson, imported, alerts })
      .catch((error: unknown) => {
        this.log.error({ err: error, station }, 'cannot fit a trajectory');
        return { refusal: (error as Error).message };
      })) as TaskOutcome<Fitted>;
    await this.trajectories.record(due, 'result' in outcome ? outcome.result : undefined);
  }
}
