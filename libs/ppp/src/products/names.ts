import { mjdOfGpsWeek, mjdOfYearDay } from '@skystack/geodesy';

/** What a standard IGS product name says, long or short. */
export interface ProductName {
  /** Centre, campaign and latency, such as CODOPSFIN. Orbits and clocks of different series do not fit. */
  readonly series: string;
  readonly firstMjd: number;
  readonly days: number;
}

const SHORT_NAME_SERIES: Readonly<Record<string, string>> = {
  IGR: 'IGSOPSRAP',
  IGU: 'IGSOPSULT',
  COM: 'CODMGXFIN',
  GRM: 'GRGMGXFIN',
  GBM: 'GFZMGXRAP',
  WUM: 'WUMMGXFIN',
};

export function parseProductName(path: string): ProductName | undefined {
  const name = path.replace(/^.*[\\/]/, '').toUpperCase();
  const long = /^([A-Z0-9]{3})([A-Z0-9])([A-Z0-9]{6})_(\d{4})(\d{3})\d{4}_(\d\d)([A-Z])_/.exec(name);
  if (long) {
    const [, centre, version, kind, year, day, length, unit] = long;
    const days = Number(length) * ({ D: 1, W: 7, L: 31, Y: 366 }[unit] ?? 0);
    return {
      series: centre + (version === '0' ? '' : version) + kind,
      firstMjd: mjdOfYearDay(Number(year), Number(day)),
      days: Math.max(1, days),
    };
  }
  const short = /^([A-Z][A-Z0-9]{2})(\d{4})([0-7])(?:_\w+)?\.(?:SP3|EPH|CLK|ERP|BIA|OBX|ION)(_[RM]\b)?/.exec(
    name,
  );
  if (!short) return undefined;
  const [, centre, week, day] = short;
  const rapid = short.at(4);
  const series = rapid
    ? `${centre}${rapid === '_M' ? 'M' : ''}OPSRAP`
    : (SHORT_NAME_SERIES[centre] ?? `${centre}OPSFIN`);
  return { series, firstMjd: mjdOfGpsWeek(Number(week), Number(day) % 7), days: day === '7' ? 7 : 1 };
}

/** False only where a standard name shows that the file is days away, which spares opening it. */
export function mayConcernDay(path: string, mjd: number): boolean {
  const name = parseProductName(path);
  if (!name) return true;
  const reach = /\.(CLK|OBX|INX|ION)/i.test(path) ? 0 : /\.ERP/i.test(path) ? 3 : 1;
  return mjd >= name.firstMjd - reach && mjd < name.firstMjd + name.days + reach;
}

/** SP3 and clock headers name one centre in different ways. */
const CENTRE_ALIASES: Readonly<Record<string, string>> = {
  AIUB: 'COD',
  COM: 'COD',
  ESOC: 'ESA',
  CNES: 'GRG',
  GRM: 'GRG',
  GBM: 'GFZ',
  WUM: 'WHU',
  NRCA: 'EMR',
  NRC: 'EMR',
  NOAA: 'NGS',
  IGR: 'IGS',
  IGU: 'IGS',
};

export function centreOf(agency: string): string {
  const name = agency.toUpperCase();
  return CENTRE_ALIASES[name] ?? name.slice(0, 3);
}
