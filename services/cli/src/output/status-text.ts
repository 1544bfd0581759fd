import { RESULT_KINDS } from '@skystack/events';
import { parseProductName } from '@skystack/ppp';
import type { ReportedDay, StatusReport } from '../network/status-report';
import { counted, formatTable } from './table';

const LATENCIES: Readonly<Record<string, string | undefined>> = { FIN: 'final', RAP: 'rapid', ULT: 'ultra' };

function dayRow(day: ReportedDay): string[] {
  const inState = (state: string): (typeof RESULT_KINDS)[number] | undefined =>
    RESULT_KINDS.find((kind) => day[kind].state === state);
  const telling = inState('parked') ?? inState('waiting') ?? inState('skipped');
  const series = parseProductName(day.orbit ?? '')?.series;
  const superseded = day.results.filter(({ current }) => !current).length;
  return [
    day.station,
    day.day,
    ...RESULT_KINDS.map((kind) => day[kind].state),
    series ? `${series.slice(0, 3)} ${LATENCIES[series.slice(-3)] ?? series.slice(-3)}` : (day.orbit ?? '-'),
    superseded > 0 ? String(superseded) : '',
    telling ? `${telling}: ${day[telling].reason ?? ''}` : '',
  ];
}

export function statusText({ days, inputs, totals }: StatusReport): string {
  const header = ['Station', 'Day', 'Raw', 'Map', 'Corrected', 'Orbits', 'Superseded', 'Why'];
  const inputRows = inputs.map(({ station, day, state, reason }) => [
    station ?? '?',
    day ?? '?',
    state === 'awaited' ? 'waiting' : state,
    reason,
  ]);
  const total = totals.done + totals.waiting + totals.parked;
  return [
    days.length > 0 && formatTable([header, ...days.map(dayRow)], 1),
    inputs.length > 0 && formatTable([['Station', 'Day', 'Input', 'Why'], ...inputRows], 1),
    `${counted(total, 'station-day')} with observations: ${totals.done} done, ${totals.waiting} waiting, ${totals.parked} parked.` +
      (total > days.length ? ` Older days that are done are listed with --all.` : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
}
