import { dayFields, expandTemplate } from '@skystack/archives';
import { gpsWeekOfMjd } from '@skystack/geodesy';

export const SERIES = ['final', 'rapid'] as const;
export const DAILY_PARTS = ['orbit', 'clock', 'rotation', 'bias', 'ionosphere', 'attitude'] as const;
export const MODEL_PARTS = ['antex', 'loading'] as const;
export type Series = (typeof SERIES)[number];
export type DailyPart = (typeof DAILY_PARTS)[number];
export type ModelPart = (typeof MODEL_PARTS)[number];
export type Part = DailyPart | ModelPart;

/** Each list is in order of preference. */
type SeriesPaths = Readonly<Record<DailyPart, readonly string[]>>;
export type PathOverrides = Partial<
  Record<Series, Partial<SeriesPaths>> & Record<ModelPart, readonly string[]>
>;

export const DEFAULT_MIRRORS = [
  'https://www.aiub.unibe.ch/download',
  'https://download.aiub.unibe.ch',
  'https://zhw-b.s3.cloud.switch.ch/aiub',
];

/** The path in CODE's tree, its last part, and that as the IGS data centres spell it. */
export const MIRROR_PLACEHOLDERS = ['path', 'name', 'igsName'];

/** Long names, and the frame IGS20, from 2022-11-27. */
const FIRST_LONG_WEEK = 2238;
const FIRST_IGS14_WEEK = 1934;

const FINAL = 'CODE/{yyyy}/COD0OPSFIN_{yyyy}{ddd}0000_01D_';
const RAPID = 'CODE/COD0OPSRAP_{yyyy}{ddd}0000_01D_';
const OLD_FINAL = 'CODE/{yyyy}/COD{week}';
const OLD_RAPID = 'CODE/COD{week}{dow}';
const MONTHLY_BIASES = 'CODE/{yyyy}/P1C1{yy}{mm}.DCB.Z';

const LONG_PATHS: Readonly<Record<Series, SeriesPaths>> = {
  final: {
    orbit: [`${FINAL}05M_ORB.SP3.gz`],
    clock: [`${FINAL}30S_CLK.CLK.gz`],
    rotation: [`${FINAL}01D_ERP.ERP.gz`],
    bias: [`${FINAL}01D_OSB.BIA.gz`, MONTHLY_BIASES],
    ionosphere: [`${FINAL}01H_GIM.INX.gz`],
    attitude: [`${FINAL}30S_ATT.OBX.gz`],
  },
  // Most rapid files are served as they are, but not by every mirror.
  rapid: {
    orbit: [`${RAPID}05M_ORB.SP3`, `${RAPID}05M_ORB.SP3.gz`],
    clock: [`${RAPID}30S_CLK.CLK`, `${RAPID}30S_CLK.CLK.gz`],
    rotation: [`${RAPID}01D_ERP.ERP`, `${RAPID}01D_ERP.ERP.gz`],
    bias: [`${RAPID}01D_OSB.BIA`, `${RAPID}01D_OSB.BIA.gz`],
    ionosphere: [`${RAPID}01H_GIM.INX.gz`],
    attitude: [`${RAPID}30S_ATT.OBX`, `${RAPID}30S_ATT.OBX.gz`],
  },
};

const SHORT_PATHS: Readonly<Record<Series, SeriesPaths>> = {
  final: {
    orbit: [`${OLD_FINAL}{dow}.EPH.Z`],
    clock: [`${OLD_FINAL}{dow}.CLK.Z`],
    rotation: [`${OLD_FINAL}{dow}.ERP.Z`, `${OLD_FINAL}7.ERP.Z`],
    bias: [`${OLD_FINAL}{dow}.BIA.Z`, MONTHLY_BIASES],
    ionosphere: ['CODE/{yyyy}/CODG{ddd}0.{yy}I.Z'],
    attitude: [`${OLD_FINAL}{dow}.OBX.Z`],
  },
  rapid: {
    orbit: [`${OLD_RAPID}.EPH_R`],
    clock: [`${OLD_RAPID}.CLK_R`],
    rotation: [`${OLD_RAPID}.ERP_R`],
    bias: [],
    ionosphere: [],
    attitude: [],
  },
};

export function dailyPaths(series: Series, part: DailyPart, mjd: number, overrides: PathOverrides): string[] {
  const defaults = gpsWeekOfMjd(mjd) >= FIRST_LONG_WEEK ? LONG_PATHS : SHORT_PATHS;
  return (overrides[series]?.[part] ?? defaults[series][part]).map((path) =>
    expandTemplate(path, dayFields(mjd)),
  );
}

/** The antennas of the day's frame first. A solution made with those of another says so. */
export function modelPaths(part: ModelPart, mjd: number, overrides: PathOverrides): string[] {
  const week = gpsWeekOfMjd(mjd);
  const older = [
    ...(week < FIRST_IGS14_WEEK ? ['BSWUSER52/GEN/I08.ATX'] : []),
    ...(week < FIRST_LONG_WEEK ? ['BSWUSER52/GEN/I14.ATX'] : []),
  ];
  const defaults = part === 'antex' ? [...older, 'BSWUSER54/REF/I20.ATX'] : ['BSWUSER54/REF/FES2014b.BLQ'];
  return (overrides[part] ?? defaults).map((path) => expandTemplate(path, dayFields(mjd)));
}

/** A mirror that places no file is the root of a copy of CODE's tree. */
export function addressOf(mirror: string, path: string, mjd: number): string {
  const name = path.replace(/^.*\//, '');
  const igsName = /_\d{11}_/.test(name) ? name : name.toLowerCase().replace(/\.z$/, '.Z');
  const placesFile = MIRROR_PLACEHOLDERS.some((placeholder) => mirror.includes(`{${placeholder}}`));
  const template = placesFile ? mirror : `${mirror.replace(/\/$/, '')}/{path}`;
  return expandTemplate(template, { ...dayFields(mjd), path, name, igsName });
}
