import type { ResultKind, ResultsSelected } from '@skystack/events';
import type { DayPlan } from './plan';

/** A day's current results. An old one stays current while its successor is being computed. */
export function selectResults(plan: DayPlan, previous: ResultsSelected | undefined): ResultsSelected {
  const select = (kind: ResultKind): string | null => {
    const step = plan[kind];
    if (step?.state === 'done') return step.job.jobId;
    return step === undefined || step.state === 'failed' ? null : (previous?.[kind] ?? null);
  };
  return {
    station: plan.station,
    day: plan.day,
    raw: select('raw'),
    map: select('map'),
    corrected: select('corrected'),
  };
}
