import type { ObservationIngested } from '@skystack/events';
import { daysCovered, identifyStation, readObservations, type SourceFile } from '@skystack/formats';
import { isoDayOfMjd } from '@skystack/geodesy';

/** Parses every phase and code, so that a damaged piece is refused here and cannot spoil its day. */
export function checkObservationFile(file: SourceFile): Omit<ObservationIngested, 'file'> {
  const observations = readObservations(file, (_, code) => /^[LCP]/.test(code));
  return {
    station: identifyStation(observations).station,
    days: daysCovered(observations).map(({ mjd, first, last, equipment }) => ({
      day: isoDayOfMjd(mjd),
      firstSecond: first,
      lastSecond: last,
      equipment,
    })),
  };
}
