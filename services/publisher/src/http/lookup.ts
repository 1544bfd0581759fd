import { Injectable, NotFoundException } from '@nestjs/common';
import type { ResultKind } from '@skystack/events';
import type { SourceFile } from '@skystack/formats';
import type { Result } from '../repositories/results';
import { StationRepository } from '../repositories/stations';
import { SummaryRepository } from '../repositories/summaries';
import { ResultFiles } from '../result-files';
import { Tagged } from './answer';

const KIND_NAMES = { raw: 'raw solution', corrected: 'corrected solution', map: 'map' };

/** Finds what a request names, or answers 404 with what is missing. */
@Injectable()
export class Lookup {
  constructor(
    private readonly stations: StationRepository,
    private readonly summaries: SummaryRepository,
    private readonly files: ResultFiles,
  ) {}

  async station(station: string): Promise<void> {
    if (!(await this.stations.exists(station))) throw new NotFoundException(`there is no station ${station}`);
  }

  async result(station: string, kind: ResultKind, day: string): Promise<Result> {
    const wanted = day === 'latest' ? undefined : day;
    const result = await this.summaries.latest(station, kind, wanted);
    if (result && result.day === (wanted ?? result.day)) return result;
    await this.station(station);
    throw new NotFoundException(`${station} has no ${KIND_NAMES[kind]} ${wanted ? `for ${wanted}` : 'yet'}`);
  }

  /** A solution's or map's JSON. */
  asPublished(result: Result): Tagged {
    return new Tagged(result.files[0].hash, async () => ({
      type: 'application/json',
      body: (await this.file(result)).bytes,
    }));
  }

  /** A solution's second file holds its residuals. */
  async file(result: Result, index = 0): Promise<SourceFile> {
    const file = result.files[index];
    const bytes = await this.files.find(result, file);
    if (bytes) return { name: file.name, bytes };
    throw new NotFoundException(
      `${file.name} is no longer in the published folder; "skystack run" makes it again`,
    );
  }
}
