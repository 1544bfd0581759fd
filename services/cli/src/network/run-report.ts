import type { FileStore } from '@skystack/bus';
import { RESULT_KINDS, type MapBuilt } from '@skystack/events';
import type { Solution } from '@skystack/ppp';
import { publishedPath } from '@skystack/publisher-service';
import type { DayPlan, NetworkStatus } from '@skystack/scheduler-service';

export interface Failure {
  readonly station: string | null;
  readonly day: string | null;
  readonly reason: string;
}

export interface ReportedSolution extends Solution {
  readonly pass: 'raw' | 'corrected';
  readonly jobId: string;
  readonly file: string;
  readonly residualFile: string;
}

export interface ReportedMap extends Omit<MapBuilt, 'map'> {
  readonly file: string;
}

export interface RunReport {
  readonly solutions: readonly ReportedSolution[];
  readonly maps: readonly ReportedMap[];
  readonly failures: readonly Failure[];
  /** Current results that this run computed, and those it found done. */
  readonly jobs: { readonly computed: number; readonly reused: number };
}

function failuresOf(plan: DayPlan): Failure[] {
  // Taking a bad file out of the folder is how a user dismisses its failure.
  if (plan.removed) return [];
  return RESULT_KINDS.flatMap((kind) => {
    const step = plan[kind];
    if (!step || step.state === 'done' || step.state === 'queued') return [];
    const reason =
      step.state === 'failed' || step.state === 'blocked'
        ? step.reason
        : 'the job is neither queued nor done; has NATS lost its storage?';
    return [{ station: plan.station, day: plan.day, reason: kind === 'raw' ? reason : `${kind}: ${reason}` }];
  });
}

/** @param worked the ids of the jobs that were seen unfinished during this run */
export async function buildRunReport(
  status: NetworkStatus,
  files: FileStore,
  folder: string,
  worked: ReadonlySet<string>,
): Promise<RunReport> {
  const solutions: ReportedSolution[] = [];
  const maps: ReportedMap[] = [];
  for (const plan of status.days) {
    for (const step of [plan.raw, plan.corrected]) {
      if (step?.state !== 'done') continue;
      const { jobId, pass, solution, residuals } = step.result;
      const document = JSON.parse(
        Buffer.from((await files.get(solution)).bytes).toString('utf8'),
      ) as Solution;
      solutions.push({
        ...document,
        pass,
        jobId,
        file: publishedPath(folder, plan, solution),
        residualFile: publishedPath(folder, plan, residuals),
      });
    }
    if (plan.map?.state === 'done') {
      const { map, ...facts } = plan.map.result;
      maps.push({ ...facts, file: publishedPath(folder, plan, map) });
    }
  }
  const computed = [...solutions, ...maps].filter(({ jobId }) => worked.has(jobId)).length;
  return {
    solutions,
    maps,
    failures: [
      ...status.rejections.map(({ station, day, reason }) => ({ station, day, reason })),
      ...status.days.flatMap(failuresOf),
    ],
    jobs: { computed, reused: solutions.length + maps.length - computed },
  };
}
