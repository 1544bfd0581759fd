import { InputError, INTERPOLATIONS, type Interpolation } from '@skystack/formats';
import type { GridShape } from '@skystack/geodesy';

export const METHODS = ['cells'] as const;
export type Method = (typeof METHODS)[number];

export interface MapSettings {
  readonly method: Method;
  readonly azimuthStepDegrees: number;
  readonly zenithStepDegrees: number;
  readonly interpolation: Interpolation;
}

export const DEFAULT_MAP_SETTINGS: MapSettings = {
  method: 'cells',
  azimuthStepDegrees: 2,
  zenithStepDegrees: 1,
  interpolation: 'bilinear',
};

const FINEST_STEP_DEGREES = 0.25;

function divides(step: number, whole: number): boolean {
  return (
    step >= FINEST_STEP_DEGREES && step <= whole && Math.abs(whole / step - Math.round(whole / step)) < 1e-9
  );
}

/** Fills in the defaults, and refuses a value out of range by its name. */
export function resolveMapSettings(given: Partial<MapSettings> = {}): MapSettings {
  const chosen = Object.entries(given as Record<string, unknown>).filter(([, value]) => value !== undefined);
  const settings: MapSettings = { ...DEFAULT_MAP_SETTINGS, ...Object.fromEntries(chosen) };
  const refuse = (name: string, expected: string): never => {
    throw new InputError(`the setting ${name} must be ${expected}`);
  };
  if (!METHODS.includes(settings.method)) refuse('method', `one of ${METHODS.join(', ')}`);
  if (!INTERPOLATIONS.includes(settings.interpolation))
    refuse('interpolation', `one of ${INTERPOLATIONS.join(', ')}`);
  if (!divides(settings.azimuthStepDegrees, 360))
    refuse('azimuthStepDegrees', `a divisor of 360°, at least ${FINEST_STEP_DEGREES}°`);
  if (!divides(settings.zenithStepDegrees, 90))
    refuse('zenithStepDegrees', `a divisor of 90°, at least ${FINEST_STEP_DEGREES}°`);
  return settings;
}

export function gridOf({ azimuthStepDegrees, zenithStepDegrees }: MapSettings): GridShape {
  return {
    azimuthStepDegrees,
    zenithStepDegrees,
    firstZenithDegrees: 0,
    zenithCount: Math.round(90 / zenithStepDegrees) + 1,
  };
}
