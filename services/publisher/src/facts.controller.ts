import { Controller } from '@nestjs/common';
import { On, type Delivery } from '@skystack/bus';
import { MapBuilt, ResultsSelected, SolutionComputed } from '@skystack/events';
import { FileWriter } from './file-writer';
import { PublisherRepository, type Result } from './repository';

@Controller()
export class FactsController {
  constructor(
    private readonly repository: PublisherRepository,
    private readonly writer: FileWriter,
  ) {}

  @On(SolutionComputed)
  solutionComputed({ jobId, station, day, pass, solution, residuals }: SolutionComputed): Promise<void> {
    return this.add({ jobId, station, day, kind: pass, files: [solution, residuals] });
  }

  @On(MapBuilt)
  mapBuilt({ jobId, station, day, map }: MapBuilt): Promise<void> {
    return this.add({ jobId, station, day, kind: 'map', files: [map] });
  }

  @On(ResultsSelected)
  async resultsSelected(selection: ResultsSelected, { occurredAt }: Delivery): Promise<void> {
    await this.repository.recordSelection(selection, occurredAt);
    await this.writer.update(selection);
  }

  private async add(result: Result): Promise<void> {
    await this.repository.recordResult(result);
    await this.writer.update(result);
  }
}
