import { Controller } from '@nestjs/common';
import { On, OnCaughtUp, type Delivery } from '@skystack/bus';
import {
  JobFailed,
  MapBuilt,
  ObservationIngested,
  ObservationRejected,
  ObservationRemoved,
  ProductsMissing,
  ProductsReady,
  SolutionComputed,
} from '@skystack/events';
import { Dispatcher } from './dispatcher';
import { SchedulerRepository } from './repository';

/** Notes each fact, and plans only once a burst of them is read: a day's hourly files make one job, not 24. */
@Controller()
export class FactsController {
  constructor(
    private readonly repository: SchedulerRepository,
    private readonly dispatcher: Dispatcher,
  ) {}

  @On(ObservationIngested)
  async observationIngested(fact: ObservationIngested, { occurredAt }: Delivery): Promise<void> {
    await this.repository.recordObservation(fact, occurredAt);
    this.dispatcher.markStale([fact.station]);
  }

  @On(ObservationRejected)
  observationRejected(fact: ObservationRejected, { occurredAt }: Delivery): Promise<void> {
    return this.repository.recordRejection(fact, occurredAt);
  }

  @On(ObservationRemoved)
  async observationRemoved({ source }: ObservationRemoved, { occurredAt }: Delivery): Promise<void> {
    await this.repository.recordRemoval(source, occurredAt);
    this.dispatcher.markStale(await this.repository.stations({ source }));
  }

  @On(ProductsReady)
  async productsReady(fact: ProductsReady, { occurredAt }: Delivery): Promise<void> {
    await this.repository.recordProducts(fact, occurredAt);
    this.dispatcher.markStale(await this.repository.stations({ day: fact.day }));
  }

  @On(ProductsMissing)
  productsMissing(fact: ProductsMissing, { occurredAt }: Delivery): Promise<void> {
    return this.repository.recordProducts(fact, occurredAt);
  }

  @On(SolutionComputed)
  solutionComputed(fact: SolutionComputed): Promise<void> {
    return this.jobDone(fact);
  }

  @On(MapBuilt)
  mapBuilt(fact: MapBuilt): Promise<void> {
    return this.jobDone(fact);
  }

  @On(JobFailed)
  async jobFailed(fact: JobFailed): Promise<void> {
    await this.repository.recordFailure(fact);
    this.dispatcher.markStale([fact.station]);
  }

  @OnCaughtUp()
  caughtUp(): Promise<void> {
    return this.dispatcher.dispatchStale();
  }

  private async jobDone(fact: SolutionComputed | MapBuilt): Promise<void> {
    await this.repository.recordResult(fact);
    this.dispatcher.markStale([fact.station]);
  }
}
