import type { Equipment, SkyMap, Warning } from '@skystack/formats';
import { mean, type Vector } from '@skystack/geodesy';
import type { Correction, ResidualSummary, Solution } from '@skystack/ppp';

export const PASSES = ['raw', 'corrected'] as const;
export type Pass = (typeof PASSES)[number];

/** What the analyses over many days need of one solution. */
export interface SolutionSummary {
  readonly day: string;
  readonly pass: Pass;
  readonly simulated: boolean;
  readonly frame: string;
  readonly analysisCentre: string;
  readonly xyz: Vector;
  readonly sigmaEnu: Vector;
  readonly meanZenithDelay: number;
  readonly phase: ResidualSummary;
  readonly correction: Correction | null;
  readonly equipment: readonly Equipment[];
  readonly warnings: readonly Warning[];
}

export interface MapSummary {
  readonly day: string;
  /** The days it was built from. */
  readonly days: readonly string[];
  readonly missingDays: readonly string[];
  readonly method: string;
  readonly inSample: boolean;
  readonly layers: readonly { signal: string; significant: boolean; gain: number | null; coverage: number }[];
}

export function meanZenithDelay({ troposphere }: Solution): number {
  return mean(troposphere.zenith.map(({ total }) => total));
}

export function summariseSolution(solution: Solution): SolutionSummary {
  const { day, simulated, frame, analysisCentre, position, phase, correction, equipment, warnings } =
    solution;
  return {
    day,
    pass: correction ? 'corrected' : 'raw',
    simulated,
    frame,
    analysisCentre,
    xyz: position.xyz,
    sigmaEnu: position.sigmaEnu,
    meanZenithDelay: meanZenithDelay(solution),
    phase,
    correction: correction ?? null,
    equipment,
    warnings,
  };
}

/** A map that was made for no day counts for the last one that it holds. */
export function summariseMap({ day, days, missingDays, method, inSample, layers }: SkyMap): MapSummary {
  return {
    day: day ?? days.at(-1) ?? '',
    days,
    missingDays,
    method,
    inSample,
    layers: layers.map(({ signal, significant, validation, coverage }) => ({
      signal,
      significant,
      gain: validation?.gain ?? null,
      coverage,
    })),
  };
}
