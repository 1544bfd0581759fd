import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Bus, contentHash, OPTIONS } from '@skystack/bus';
import type { StoredFile } from '@skystack/events';
import type { PublisherOptions } from './options';
import { publishedPath, supersededPath } from './paths';
import type { Result } from './repositories/results';

/** Finds a result's bytes in either place in the folder, or else in the file store. */
@Injectable()
export class ResultFiles {
  constructor(
    private readonly bus: Bus,
    @Inject(OPTIONS) private readonly options: PublisherOptions,
  ) {}

  async find(result: Result, file: StoredFile): Promise<Uint8Array | undefined> {
    for (const pathOf of [publishedPath, supersededPath]) {
      const path = pathOf(this.options.folder, result, file);
      const copy = existsSync(path) && (await readFile(path).catch(() => undefined));
      if (copy && contentHash(copy) === file.hash) return copy;
    }
    return this.bus.files.find(file.hash);
  }

  /** Undefined if a file is nowhere. */
  async copiesOf(result: Result): Promise<{ file: StoredFile; bytes: Uint8Array }[] | undefined> {
    const copies = [];
    for (const file of result.files) {
      const bytes = await this.find(result, file);
      if (!bytes) return undefined;
      copies.push({ file, bytes });
    }
    return copies;
  }
}
