import { Inject, Injectable } from '@nestjs/common';
import { Bus, OPTIONS } from '@skystack/bus';
import { PppJob, RESULT_KINDS, ResultsSelected, StackJob, type EventDefinition } from '@skystack/events';
import { settingsOf, type NetworkSettings } from './knowledge';
import { planStation, type DayPlan, type Step } from './plan';
import { SchedulerRepository } from './repository';
import { selectResults } from './selection';

export interface SchedulerOptions {
  readonly databaseUrl: string;
  readonly settings: NetworkSettings;
  /** Told each station's plan whenever it is made anew. */
  readonly onPlan?: (station: string, days: readonly DayPlan[]) => void;
}

/** Acts on plans. Each event is published before it is noted, so a crash between the two only repeats it. */
@Injectable()
export class Dispatcher {
  private readonly stale = new Set<string>();
  private started = false;

  constructor(
    private readonly bus: Bus,
    private readonly repository: SchedulerRepository,
    @Inject(OPTIONS) private readonly options: SchedulerOptions,
  ) {}

  markStale(stations: readonly string[]): void {
    for (const station of stations) this.stale.add(station);
  }

  /** The first call plans every station: settings may have changed, or an earlier process may have died. */
  async dispatchStale(): Promise<void> {
    if (!this.started) this.markStale(await this.repository.stations());
    this.started = true;
    for (const station of this.stale) {
      await this.dispatch(station);
      this.stale.delete(station);
    }
  }

  async plan(station: string): Promise<DayPlan[]> {
    return planStation(await this.repository.knowledge(station), settingsOf(this.options.settings, station));
  }

  private async dispatch(station: string): Promise<void> {
    const [days, selections] = await Promise.all([this.plan(station), this.repository.selections(station)]);
    for (const plan of days) {
      await this.issue(PppJob, plan.raw);
      await this.issue(StackJob, plan.map);
      await this.issue(PppJob, plan.corrected);
      const previous = selections.get(plan.day);
      const selection = selectResults(plan, previous);
      if (RESULT_KINDS.every((kind) => selection[kind] === (previous?.[kind] ?? null))) continue;
      await this.bus.publish(ResultsSelected, selection);
      await this.repository.recordSelection(selection);
    }
    this.options.onPlan?.(station, days);
  }

  private async issue<Job extends { jobId: string; station: string }>(
    definition: EventDefinition<Job>,
    step?: Step<Job, unknown>,
  ): Promise<void> {
    if (step?.state !== 'due') return;
    await this.bus.publish(definition, step.job, step.job.jobId);
    await this.repository.recordIssued(step.job);
  }
}
