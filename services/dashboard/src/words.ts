import type { ProcessingItem, StationItem } from '@skystack/api';
import type { Equipment } from '@skystack/formats';
import { stationLink } from './address';

const STEP_NAMES = {
  observations: 'Observations',
  raw: 'Raw solution',
  map: 'Map',
  corrected: 'Corrected solution',
};

export const ALERT_NAMES = {
  'coordinate-jump': 'Coordinate jump',
  'map-disagreement': 'Disagrees with its map',
};

export function processingWords({ state, step, reason }: ProcessingItem): string {
  if (!step || !reason) return 'Done.';
  if (state === 'done') return `Done. No ${STEP_NAMES[step].toLowerCase()}: ${reason}`;
  const verb = state === 'failed' ? 'failed:' : reason.startsWith('for ') ? 'waiting' : 'waiting:';
  return `${STEP_NAMES[step]} ${verb} ${reason}`;
}

/** What is wrong with a station, worst first. */
export function troublesOf({
  station,
  alerts,
  failure,
  health,
  lastDay,
}: StationItem): { kind: StationItem['health']; words: string; link: string }[] {
  return [
    ...alerts.toReversed().map(({ kind, since, message }) => ({
      kind: 'alert' as const,
      words: `${ALERT_NAMES[kind]} since ${since}. ${message}`,
      link: stationLink(station, kind === 'coordinate-jump' ? 'coordinates' : 'residuals'),
    })),
    ...(failure
      ? [
          {
            kind: 'failed' as const,
            words: `${failure.day}: ${processingWords(failure)}`,
            link: stationLink(station),
          },
        ]
      : []),
    ...(health === 'late'
      ? [
          {
            kind: health,
            words: `No solution since ${lastDay ?? ''}, while the network has gone on. Check that its files arrive.`,
            link: stationLink(station, 'coordinates'),
          },
        ]
      : []),
  ];
}

export const antennaWords = ({ antennaType, radome, antennaSerial }: Equipment): string =>
  `${antennaType} ${radome}${antennaSerial && ` #${antennaSerial}`}`;
