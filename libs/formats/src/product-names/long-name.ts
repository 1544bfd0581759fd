import { yearDayOfMjd } from '@skystack/geodesy';

export const SOLUTION_FORMATS = ['sinex', 'tro', 'crd', 'pos', 'csv'] as const;
export type SolutionFormat = (typeof SOLUTION_FORMATS)[number];

export const AGENCY_CODE = /^[A-Z0-9]{3}$/;
export const DEFAULT_AGENCY = 'SKY';

export interface LongName {
  readonly agency: string;
  readonly version: number;
  /** Such as OPS. */
  readonly campaign: string;
  /** Such as FIN. */
  readonly latency: string;
  readonly mjd: number;
  /** Seconds between the records. */
  readonly sampling: number;
  /** Only for a file of one station. */
  readonly station?: string;
  /** Content and format, such as SOL.SNX. */
  readonly ending: string;
}

const UNITS = Object.entries({ D: 86_400, H: 3600, M: 60, S: 1 });

/** 00U is the name for a period that two digits and a unit cannot give. */
function periodText(seconds: number): string {
  const unit = UNITS.find(([, length]) => seconds > 0 && seconds % length === 0 && seconds / length < 100);
  return unit ? String(seconds / unit[1]).padStart(2, '0') + unit[0] : '00U';
}

/** Nine letters and digits. An id that names no monument and no country gets 00XXX. */
export function longStationName(station: string): string {
  const plain = station.toUpperCase().replace(/[^A-Z0-9]/g, '');
  return plain.length === 9 ? plain : `${plain.slice(0, 4).padEnd(4, 'X')}00XXX`;
}

/** The IGS's AAAVPPPTTT_YYYYDDDHHMM_LEN_SMP_[SSSSMRCCC_]CNT.FMT, for one day. */
export function longProductName(name: LongName): string {
  const { year, dayOfYear } = yearDayOfMjd(name.mjd);
  return [
    `${name.agency}${name.version}${name.campaign}${name.latency}`,
    `${year}${dayOfYear}0000`,
    '01D',
    periodText(name.sampling),
    ...(name.station === undefined ? [] : [longStationName(name.station)]),
    name.ending,
  ].join('_');
}
