import type { ResultKind } from '@skystack/events';
import { publishedPath, supersededPath } from '@skystack/publisher-service';
import type { DayStatus, NetworkStatus } from '@skystack/scheduler-service';

export interface ReportedDay extends Omit<DayStatus, 'results'> {
  /** Those not `current` are superseded. */
  readonly results: readonly { kind: ResultKind; jobId: string; current: boolean; file: string }[];
}

export interface StatusReport extends Omit<NetworkStatus, 'days'> {
  readonly days: readonly ReportedDay[];
}

export function buildStatusReport(status: NetworkStatus, folder: string): StatusReport {
  const days = status.days.map((day) => ({
    ...day,
    results: day.results.map(({ kind, current, fact }) => ({
      kind,
      jobId: fact.jobId,
      current,
      file: (current ? publishedPath : supersededPath)(
        folder,
        fact,
        'map' in fact ? fact.map : fact.solution,
      ),
    })),
  }));
  return { ...status, days };
}
