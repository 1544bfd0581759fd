import { readFile } from 'node:fs/promises';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Bus, contentHash, Ledger, LOG, OPTIONS } from '@skystack/bus';
import { ObservationIngested, ObservationRejected, ObservationRemoved } from '@skystack/events';
import { fileErrorReason, isSettled, listFiles, Poller, type FoundFile, type Watch } from '@skystack/folders';
import { parseObservationName, resultOrRefusal } from '@skystack/formats';
import { isoDayOfMjd } from '@skystack/geodesy';
import type { Logger } from '@skystack/telemetry';
import { checkObservationFile } from './check';

export interface IngestOptions {
  readonly folder: string;
  /** Never searched, even if they lie inside the folder. */
  readonly skippedFolders: readonly string[];
  /** Without it, the folder is read only when `scan` is called. */
  readonly watch?: Watch;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface SeenFile {
  readonly stamp: string;
  readonly hash: string;
}

/** Announces what has changed in the observation folder. A file is noted as seen only after its fact is stored. */
@Injectable()
export class FolderScanner implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly poller = new Poller((stopping) => this.scanFolder(stopping));

  constructor(
    private readonly bus: Bus,
    private readonly seen: Ledger<SeenFile>,
    @Inject(OPTIONS) private readonly options: IngestOptions,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    if (!this.options.watch) return;
    const report = (error: unknown): void => {
      this.log.error({ err: error }, 'cannot scan the observation folder');
    };
    this.poller.repeat(this.options.watch.interval, report, 0);
  }

  onModuleDestroy(): Promise<void> {
    return this.poller.stop();
  }

  scan(): Promise<void> {
    return this.poller.run();
  }

  private async scanFolder(stopping: AbortSignal): Promise<void> {
    const { folder, skippedFolders, watch, onProgress } = this.options;
    const files = await listFiles(folder, skippedFolders);
    const present = new Set(files.map(({ name }) => name));
    for (const source of this.seen.keys().filter((name) => !present.has(name))) {
      await this.bus.publish(ObservationRemoved, { source });
      await this.seen.delete(source);
    }
    const changed = files.filter(
      (file) => this.seen.get(file.name)?.stamp !== file.stamp && isSettled(file, watch),
    );
    for (const [index, file] of changed.entries()) {
      if (stopping.aborted) return;
      await this.seen.set(file.name, { stamp: file.stamp, hash: await this.take(file) });
      onProgress?.(index + 1, changed.length);
    }
  }

  /** @returns the file's hash; empty if it cannot be read */
  private async take({ path, name }: FoundFile): Promise<string> {
    const bytes = await readFile(path).catch((error: unknown) =>
      this.reject(name, `${name}: ${fileErrorReason(error)}`),
    );
    if (!bytes) return '';
    const hash = contentHash(bytes);
    if (this.seen.get(name)?.hash === hash) return hash;
    const outcome = resultOrRefusal(() => checkObservationFile({ name, bytes }));
    if ('refusal' in outcome) {
      await this.reject(name, outcome.refusal);
    } else {
      await this.bus.publish(ObservationIngested, {
        ...outcome.result,
        file: await this.bus.files.put(name, bytes),
      });
      this.log.info({ source: name, station: outcome.result.station }, 'file ingested');
    }
    return hash;
  }

  private async reject(source: string, reason: string): Promise<undefined> {
    const named = parseObservationName(source);
    await this.bus.publish(ObservationRejected, {
      source,
      reason,
      station: named?.station ?? null,
      day: named ? isoDayOfMjd(named.mjd) : null,
    });
    this.log.info({ source, reason }, 'file rejected');
    return undefined;
  }
}
