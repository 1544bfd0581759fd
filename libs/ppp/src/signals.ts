import { InputError, type ColumnSelection } from '@skystack/formats';

export interface Band {
  /** Hz */
  readonly frequency: number;
  /** The frequency's name in ANTEX files. */
  readonly antexCode: string;
  /** Observation codes, best first. Two-letter ones are RINEX 2. */
  readonly phaseCodes: readonly string[];
  readonly rangeCodes: readonly string[];
  /** The code that satellite clocks refer to. */
  readonly clockReferenceCode: string;
}

/** All that the engine knows about a satellite system. */
export interface SignalPlan {
  readonly system: string;
  /** Names the frequency pair in residuals and maps. */
  readonly signal: string;
  readonly bands: readonly [Band, Band];
  /** Other names under which a bias file may list a code, in order of preference. */
  readonly biasAliases: Readonly<Record<string, readonly string[]>>;
}

const GPS: SignalPlan = {
  system: 'G',
  signal: 'G:L1/L2',
  bands: [
    {
      frequency: 1575.42e6,
      antexCode: 'G01',
      phaseCodes: ['L1C', 'L1W', 'L1P', 'L1Y', 'L1', 'L1L', 'L1X', 'L1S'],
      rangeCodes: ['C1W', 'C1P', 'C1Y', 'P1', 'C1C', 'C1', 'C1L', 'C1X', 'C1S'],
      clockReferenceCode: 'C1W',
    },
    {
      frequency: 1227.6e6,
      antexCode: 'G02',
      phaseCodes: ['L2W', 'L2P', 'L2Y', 'L2D', 'L2', 'L2L', 'L2X', 'L2S', 'L2C'],
      rangeCodes: ['C2W', 'C2P', 'C2Y', 'P2', 'C2D', 'C2L', 'C2X', 'C2S', 'C2C', 'C2'],
      clockReferenceCode: 'C2W',
    },
  ],
  biasAliases: {
    P1: ['C1W'],
    C1P: ['C1W'],
    C1Y: ['C1W'],
    C1: ['C1C'],
    P2: ['C2W'],
    C2P: ['C2W'],
    C2Y: ['C2W'],
    C2: ['C2C', 'C2X', 'C2L', 'C2S'],
    C2L: ['C2C'],
    C2X: ['C2C'],
    C2S: ['C2C'],
  },
};

export const SIGNAL_PLANS: readonly SignalPlan[] = [GPS];

export function plansFor(systems: readonly string[], known = SIGNAL_PLANS): SignalPlan[] {
  return systems.map((system) => {
    const plan = known.find((candidate) => candidate.system === system);
    if (plan) return plan;
    throw new InputError(
      `the system ${system} is not supported; use ${known.map((entry) => entry.system).join(', ')}`,
    );
  });
}

/** The observation types worth parsing. */
export function columnsOf(plans: readonly SignalPlan[]): ColumnSelection {
  return (system, code) =>
    plans.some(
      (plan) =>
        plan.system === system &&
        plan.bands.some((band) => band.phaseCodes.includes(code) || band.rangeCodes.includes(code)),
    );
}

/** The factors of the ionosphere-free combination: f1²/(f1² − f2²) and −f2²/(f1² − f2²). */
export function ionosphereFreeFactors({ bands: [first, second] }: SignalPlan): [number, number] {
  const factor = first.frequency ** 2 / (first.frequency ** 2 - second.frequency ** 2);
  return [factor, 1 - factor];
}

/** How much the combination amplifies the noise of one frequency: 2.978 for GPS L1/L2. */
export function noiseFactor(plan: SignalPlan): number {
  return Math.hypot(...ionosphereFreeFactors(plan));
}
