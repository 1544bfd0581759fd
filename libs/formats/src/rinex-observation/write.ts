import type { Vector } from '@skystack/geodesy';
import { epochText, fixed, headerTimeText, joinLines, labelled, padded } from '../text/columns';
import type { Equipment } from './types';

/** The program name by which simulated files are known. */
export const SIMULATOR_PROGRAM = 'skystack simulate';

export interface SatelliteRecord {
  readonly satellite: string;
  /** One for each observation code. */
  readonly values: readonly number[];
  readonly lostLock: boolean;
}

export interface EpochRecord {
  /** GPS seconds. */
  readonly time: number;
  /** Another object than at the epoch before is written as a header event. */
  readonly equipment: Equipment;
  readonly satellites: readonly SatelliteRecord[];
}

export interface ObservationDocument {
  readonly program: string;
  readonly comments: readonly string[];
  readonly markerName: string;
  readonly approximatePosition: Vector;
  readonly system: string;
  /** At most 13. */
  readonly codes: readonly string[];
  readonly epochs: readonly EpochRecord[];
}

function equipmentRecords(equipment: Equipment): string[] {
  const [east, north, up] = equipment.eccentricity;
  return [
    labelled(
      padded(equipment.receiverSerial, 20) + padded(equipment.receiverType, 20),
      'REC # / TYPE / VERS',
    ),
    labelled(
      padded(equipment.antennaSerial, 20) + padded(equipment.antennaType, 16) + equipment.radome,
      'ANT # / TYPE',
    ),
    labelled([up, east, north].map((value) => fixed(value, 14, 4)).join(''), 'ANTENNA: DELTA H/E/N'),
  ];
}

/** RINEX 3.04 observations of one satellite system. */
export function writeObservations(document: ObservationDocument): string {
  const { system, codes, epochs } = document;
  const lines = [
    labelled(`     3.04           OBSERVATION DATA    ${system}`, 'RINEX VERSION / TYPE'),
    labelled(document.program, 'PGM / RUN BY / DATE'),
    ...document.comments.map((comment) => labelled(comment, 'COMMENT')),
    labelled(document.markerName, 'MARKER NAME'),
    labelled('', 'OBSERVER / AGENCY'),
    ...equipmentRecords(epochs[0].equipment),
    labelled(
      document.approximatePosition.map((value) => fixed(value, 14, 4)).join(''),
      'APPROX POSITION XYZ',
    ),
    labelled(`${system}${fixed(codes.length, 5, 0)} ${codes.join(' ')}`, 'SYS / # / OBS TYPES'),
    labelled(system, 'SYS / PHASE SHIFT'),
    labelled(`${headerTimeText(epochs[0].time)}     GPS`, 'TIME OF FIRST OBS'),
    labelled('', 'END OF HEADER'),
  ];
  epochs.forEach(({ time, equipment, satellites }, index) => {
    if (index > 0 && equipment !== epochs[index - 1].equipment) {
      const records = equipmentRecords(equipment);
      lines.push(`${'>'.padEnd(31)}4${fixed(records.length, 3, 0)}`, ...records);
    }
    lines.push(`> ${epochText(time, 11, 7)}  0${fixed(satellites.length, 3, 0)}`);
    for (const { satellite, values, lostLock } of satellites) {
      const fields = values.map(
        (value, field) => fixed(value, 14, 3) + (lostLock && codes[field].startsWith('L') ? '1 ' : '  '),
      );
      lines.push((satellite + fields.join('')).trimEnd());
    }
  });
  return joinLines(lines);
}
