import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Inject, Injectable } from '@nestjs/common';
import { Bus, OPTIONS } from '@skystack/bus';
import type { StoredFile } from '@skystack/events';
import { writeAtomically } from '@skystack/folders';
import { PublisherRepository, type Place, type PlacedResult, type StationDay } from './repository';

export interface PublisherOptions {
  readonly databaseUrl: string;
  readonly folder: string;
  /** Without it there is no HTTP server. */
  readonly http?: { readonly host: string; readonly port: number };
}

/** Where a current result's file is. */
export function publishedPath(folder: string, { station, day }: StationDay, file: StoredFile): string {
  return join(folder, station, day, basename(file.name));
}

/** Keeps a station-day's folder in step with its selection. Each step may be repeated after a crash. */
@Injectable()
export class FileWriter {
  constructor(
    private readonly bus: Bus,
    private readonly repository: PublisherRepository,
    @Inject(OPTIONS) private readonly options: PublisherOptions,
  ) {}

  /** Also writes again any current file that has been deleted. */
  async update(stationDay: StationDay): Promise<void> {
    const results = await this.repository.results(stationDay);
    const selected = results.filter((result) => result.selected);
    for (const result of results.filter((other) => !other.selected && other.place === 'current')) {
      await this.write(result, 'superseded');
      // A successor replaces the files in one step, so that readers never find them gone.
      if (!selected.some(({ kind }) => kind === result.kind)) {
        for (const file of result.files) await rm(this.pathOf(result, file, 'current'), { force: true });
      }
      await this.repository.recordPlace(result.jobId, 'superseded');
    }
    for (const result of selected) {
      if (
        result.place === 'current' &&
        result.files.every((file) => existsSync(this.pathOf(result, file, 'current')))
      ) {
        continue;
      }
      await this.write(result, 'current');
      await rm(this.supersededFolder(result), { recursive: true, force: true });
      await this.repository.recordPlace(result.jobId, 'current');
    }
  }

  private async write(result: PlacedResult, place: Place): Promise<void> {
    for (const file of result.files) {
      await writeAtomically(this.pathOf(result, file, place), (await this.bus.files.get(file)).bytes);
    }
  }

  private pathOf(result: PlacedResult, file: StoredFile, place: Place): string {
    return place === 'current'
      ? publishedPath(this.options.folder, result, file)
      : join(this.supersededFolder(result), basename(file.name));
  }

  private supersededFolder({ station, day, jobId }: PlacedResult): string {
    return join(this.options.folder, station, day, 'superseded', jobId.slice(0, 12));
  }
}
