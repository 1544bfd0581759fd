import { InputError, INTERPOLATIONS, type Interpolation } from '@skystack/formats';

export const METHODS = ['collocation', 'cells', 'equal-area', 'cap', 'harmonics'] as const;
export const OUTLIER_TESTS = ['none', 'variance', 'beyond-sigma'] as const;
export const STATISTICS = ['mean', 'median'] as const;
export const CAP_WEIGHTS = ['uniform', 'linear', 'gaussian'] as const;
export type Method = (typeof METHODS)[number];

export interface MapSettings {
  readonly method: Method;
  readonly azimuthStepDegrees: number;
  readonly zenithStepDegrees: number;
  readonly interpolation: Interpolation;
  /** Win back the part of the error that the PPP's parameters absorbed. */
  readonly refine: boolean;
  /** A day's weight halves with each this many days from the map's day; 0 weighs all alike. */
  readonly halfLifeDays: number;
  /** For `cells` and `equal-area`: cells with fewer residuals are 0. */
  readonly leastCount: number;
  readonly outlierTest: (typeof OUTLIER_TESTS)[number];
  /** For `cells` and `equal-area`: a mean that a t-test cannot tell from zero becomes zero. */
  readonly significanceTest: boolean;
  readonly statistic: (typeof STATISTICS)[number];
  readonly capRadiusDegrees: number;
  readonly capWeights: (typeof CAP_WEIGHTS)[number];
  /** The highest degree of `harmonics`. */
  readonly degree: number;
}

export const DEFAULT_MAP_SETTINGS: MapSettings = {
  method: 'collocation',
  azimuthStepDegrees: 2,
  zenithStepDegrees: 0.5,
  interpolation: 'bilinear',
  refine: true,
  halfLifeDays: 0,
  leastCount: 1,
  outlierTest: 'none',
  significanceTest: false,
  statistic: 'mean',
  capRadiusDegrees: 10,
  capWeights: 'uniform',
  degree: 12,
};

/** The published methods keep their published grids, and their single pass. */
const PUBLISHED = { azimuthStepDegrees: 2, zenithStepDegrees: 1, refine: false };
const METHOD_DEFAULTS: Readonly<Record<Method, Partial<MapSettings>>> = {
  collocation: {},
  cells: PUBLISHED,
  'equal-area': PUBLISHED,
  cap: { ...PUBLISHED, azimuthStepDegrees: 5, zenithStepDegrees: 5 },
  harmonics: PUBLISHED,
};

const CELL_METHODS: readonly Method[] = ['cells', 'equal-area'];
const ONLY_FOR: Partial<Record<keyof MapSettings, readonly Method[]>> = {
  leastCount: CELL_METHODS,
  outlierTest: CELL_METHODS,
  significanceTest: CELL_METHODS,
  statistic: CELL_METHODS,
  capRadiusDegrees: ['cap'],
  capWeights: ['cap'],
  degree: ['harmonics'],
};

const FINEST_STEP_DEGREES = 0.25;

export function dividesEvenly(step: number, whole: number): boolean {
  return (
    step >= FINEST_STEP_DEGREES && step <= whole && Math.abs(whole / step - Math.round(whole / step)) < 1e-9
  );
}

/** Fills in the method's defaults, and refuses a value out of range, or of another method, by its name. */
export function resolveMapSettings(given: Partial<MapSettings> = {}): MapSettings {
  const chosen = Object.entries(given as Record<string, unknown>).filter(([, value]) => value !== undefined);
  const settings: MapSettings = {
    ...DEFAULT_MAP_SETTINGS,
    ...METHOD_DEFAULTS[given.method ?? DEFAULT_MAP_SETTINGS.method],
    ...Object.fromEntries(chosen),
  };
  const check = (name: keyof MapSettings, holds: boolean, expected: string): void => {
    if (!holds) throw new InputError(`the setting ${name} must be ${expected}`);
  };
  const choices = {
    method: METHODS,
    interpolation: INTERPOLATIONS,
    outlierTest: OUTLIER_TESTS,
    statistic: STATISTICS,
    capWeights: CAP_WEIGHTS,
  };
  for (const [name, values] of Object.entries(choices) as [keyof MapSettings, readonly unknown[]][]) {
    check(name, values.includes(settings[name]), `one of ${values.join(', ')}`);
  }
  check(
    'azimuthStepDegrees',
    dividesEvenly(settings.azimuthStepDegrees, 360),
    `a divisor of 360°, at least ${FINEST_STEP_DEGREES}°`,
  );
  check(
    'zenithStepDegrees',
    dividesEvenly(settings.zenithStepDegrees, 90),
    `a divisor of 90°, at least ${FINEST_STEP_DEGREES}°`,
  );
  check('halfLifeDays', settings.halfLifeDays === 0 || settings.halfLifeDays >= 0.5, '0, or at least 0.5');
  check(
    'leastCount',
    Number.isInteger(settings.leastCount) && settings.leastCount >= 1,
    'a whole number from 1',
  );
  check(
    'capRadiusDegrees',
    settings.capRadiusDegrees >= 0.5 && settings.capRadiusDegrees <= 30,
    'from 0.5 to 30',
  );
  check(
    'degree',
    Number.isInteger(settings.degree) && settings.degree >= 1 && settings.degree <= 24,
    'a whole number from 1 to 24',
  );
  for (const [name, methods] of Object.entries(ONLY_FOR) as [keyof MapSettings, readonly Method[]][]) {
    check(
      name,
      methods.includes(settings.method) || settings[name] === DEFAULT_MAP_SETTINGS[name],
      `left out: it is for ${methods.join(' and ')}, not for ${settings.method}`,
    );
  }
  return settings;
}
