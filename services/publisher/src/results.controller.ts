import { Controller } from '@nestjs/common';
import { On, OnCaughtUp, type Delivery } from '@skystack/bus';
import { filesOfSolution, MapBuilt, ResultsSelected, ResultWanted, SolutionComputed } from '@skystack/events';
import { FileWriter } from './file-writer';
import { AntennaFileRepository } from './repositories/antenna-files';
import { ResultRepository, type Result } from './repositories/results';
import { EventRepository } from './repositories/events';
import { StationKeeper } from './station-keeper';

@Controller()
export class ResultsController {
  constructor(
    private readonly repository: ResultRepository,
    private readonly writer: FileWriter,
    private readonly stations: StationKeeper,
    private readonly events: EventRepository,
    private readonly antennaFiles: AntennaFileRepository,
  ) {}

  @On(SolutionComputed)
  async solutionComputed(fact: SolutionComputed, { occurredAt }: Delivery): Promise<void> {
    await this.add(fact, occurredAt);
    await this.writer.update(fact);
  }

  @On(MapBuilt)
  async mapBuilt(fact: MapBuilt, { occurredAt }: Delivery): Promise<void> {
    await this.add(fact, occurredAt);
    await this.writer.update(fact);
  }

  /** Its record stands in for the facts of its results, should those have been lost. */
  @On(ResultsSelected)
  async resultsSelected(selection: ResultsSelected, { occurredAt }: Delivery): Promise<void> {
    const stored = await this.repository.resultsBefore(selection, occurredAt);
    if (!stored) return;
    const known = new Set(stored.map(({ jobId }) => jobId));
    for (const result of selection.record?.results ?? []) {
      if (!known.has(result.jobId)) await this.add(result, occurredAt);
    }
    await this.repository.recordSelection(selection, occurredAt);
    await this.writer.update(selection);
  }

  @On(ResultWanted)
  resultWanted(wanted: ResultWanted): Promise<void> {
    return this.writer.restore(wanted);
  }

  @OnCaughtUp()
  async caughtUp(): Promise<void> {
    await this.stations.refreshStale();
    await this.stations.noticeSilence();
    await this.writer.pruneSuperseded();
    await this.events.prune();
  }

  private async add(fact: SolutionComputed | MapBuilt, occurredAt: Date): Promise<void> {
    const { jobId, station, day } = fact;
    if ('pass' in fact && fact.pass === 'raw' && fact.antex) {
      await this.antennaFiles.record(jobId, fact.antex);
    }
    const own: Pick<Result, 'kind' | 'files'> =
      'pass' in fact ? { kind: fact.pass, files: filesOfSolution(fact) } : { kind: 'map', files: [fact.map] };
    await this.repository.recordResult({ jobId, station, day, ...own }, occurredAt);
  }
}
