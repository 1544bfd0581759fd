import { Injectable } from '@nestjs/common';
import { Database } from '@skystack/database';
import type { JobFailed, MapBuilt, ResultKind, SolutionComputed, StoredFile } from '@skystack/events';
import type { DaySpan, JobState } from '../knowledge';

export interface JobKey {
  readonly jobId: string;
  readonly station: string;
  readonly day: string;
}

export type JobRow = JobKey &
  JobState<SolutionComputed | MapBuilt> & {
    readonly kind: ResultKind;
    readonly sequence: bigint | null;
    readonly missingFiles: readonly StoredFile[] | null;
  };

/** Every job issued. One that has no row is due, so deleting its row issues it again. */
@Injectable()
export class JobRepository {
  private readonly client: Database['client'];

  constructor(database: Database) {
    this.client = database.client;
  }

  async recordIssued({ jobId, station, day }: JobKey, kind: ResultKind, sequence: number): Promise<void> {
    const data = [{ jobId, station, day, kind, state: 'pending', sequence }];
    await this.client.schedulerJob.createMany({ data, skipDuplicates: true });
  }

  async recordResult(result: SolutionComputed | MapBuilt): Promise<void> {
    const { jobId, station, day } = result;
    const outcome = { state: 'done', result, reason: null };
    const create = { jobId, station, day, kind: 'pass' in result ? result.pass : 'map', ...outcome };
    await this.client.schedulerJob.upsert({ where: { jobId }, create, update: outcome });
  }

  /** False for the late news of a job that has since been done, withdrawn or issued anew. */
  async recordFailure({ jobId, sequence, reason, missingFiles }: JobFailed): Promise<boolean> {
    const { count } = await this.client.schedulerJob.updateMany({
      where: { jobId, sequence, state: { not: 'done' } },
      data: { state: missingFiles.length > 0 ? 'starved' : 'failed', reason, missingFiles },
    });
    return count > 0;
  }

  async forget(jobId: string): Promise<void> {
    await this.client.schedulerJob.deleteMany({ where: { jobId } });
  }

  async within(station: string, { from, to }: DaySpan): Promise<JobRow[]> {
    const rows = await this.client.schedulerJob.findMany({ where: { station, day: { gte: from, lte: to } } });
    return rows as unknown as JobRow[];
  }

  count(state: JobRow['state']): Promise<number> {
    return this.client.schedulerJob.count({ where: { state } });
  }

  async anyPending(): Promise<boolean> {
    return (
      (await this.client.schedulerJob.findFirst({ where: { state: 'pending' }, select: { jobId: true } })) !==
      null
    );
  }
}
