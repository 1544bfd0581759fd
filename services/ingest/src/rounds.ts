import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { LOG, OPTIONS } from '@skystack/bus';
import { Poller, removeOlderThan } from '@skystack/folders';
import type { Logger } from '@skystack/telemetry';
import { ArchivePoller } from './archive/archive-poller';
import { FolderScanner } from './folder-scanner';
import { HistoryScanner } from './history-scanner';
import type { IngestOptions } from './options';

const PRUNE_INTERVAL = 3600;

/** Goes round the folders and the archives, each at its own pace, so that a slow archive delays no local file. */
@Injectable()
export class Rounds implements OnApplicationBootstrap {
  private readonly pollers: Readonly<Record<'history' | 'folders' | 'archives' | 'uploads', Poller>>;

  constructor(
    history: HistoryScanner,
    folders: FolderScanner,
    archives: ArchivePoller,
    @Inject(OPTIONS) private readonly options: IngestOptions,
    @Inject(LOG) private readonly log: Logger,
  ) {
    const { folder, keepDays } = options.uploads;
    this.pollers = {
      history: new Poller(() => history.scan().then(() => false)),
      folders: new Poller((stopping) => folders.scan(stopping)),
      archives: new Poller((stopping) => archives.poll(stopping)),
      uploads: new Poller(async () => {
        if (keepDays !== undefined) await removeOlderThan(folder, keepDays);
        return false;
      }),
    };
  }

  onApplicationBootstrap(): void {
    const { watch, uploads } = this.options;
    if (!watch) return;
    const pruneInterval = Math.min(PRUNE_INTERVAL, (uploads.keepDays ?? Infinity) * 86_400);
    for (const [name, poller] of Object.entries(this.pollers)) {
      poller.repeat(name === 'uploads' ? pruneInterval : watch.interval, (error) => {
        this.log.error({ err: error }, `the round of the ${name} failed; it will be tried again`);
      });
    }
  }

  async runAll(): Promise<void> {
    for (const poller of Object.values(this.pollers)) await poller.run();
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.pollers).map((poller) => poller.stop()));
  }
}
