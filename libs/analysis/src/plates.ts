import { InputError } from '@skystack/formats';
import { cross, DEGREE, scale, type Vector } from '@skystack/geodesy';

/** Rotation about x, y and z in milliarcseconds a year. Eurasia is that of the ITRF2008 plate motion model. */
const NAMED_POLES: Readonly<Record<string, Vector>> = { eurasia: [-0.083, -0.534, 0.75], none: [0, 0, 0] };
const MILLIARCSECOND = DEGREE / 3_600_000;

export const DEFAULT_PLATE = 'eurasia';
export const PLATE_HELP = 'eurasia, none, or the rotation about x,y,z in mas/yr, like 0.035,-0.662,-0.1';

export function poleOfPlate(text: string): Vector {
  if (Object.hasOwn(NAMED_POLES, text.toLowerCase())) return NAMED_POLES[text.toLowerCase()];
  const rates = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (rates.length !== 3 || !rates.every(Number.isFinite)) throw new InputError(`it must be ${PLATE_HELP}`);
  return [rates[0], rates[1], rates[2]];
}

/** v = ω × x, in metres a year. */
export function plateVelocity(pole: Vector, position: Vector): Vector {
  return cross(scale(pole, MILLIARCSECOND), position);
}
