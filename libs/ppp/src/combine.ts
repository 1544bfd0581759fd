import { describeEquipment, InputError, type Warning } from '@skystack/formats';
import {
  add,
  byAxis,
  fromLocal,
  localFrame,
  subtract,
  toGeodetic,
  toLocal,
  type Vector,
} from '@skystack/geodesy';
import { Information } from './estimation/information';
import { sameStation } from './model/map-correction';
import { listed } from './report';
import { positionOf } from './results';
import type { Solution } from './solution';

export interface Combination extends Pick<
  Solution,
  'station' | 'frame' | 'simulated' | 'position' | 'warnings'
> {
  readonly troposphere: Omit<Solution['troposphere'], 'hydrostatic'>;
  /** Each solution's own position, from the combined one. */
  readonly days: readonly { day: string; offsetEnu: Vector }[];
  /** The standard deviation of those offsets; null for one solution. */
  readonly repeatabilityEnu: Vector | null;
}

const AXES = ['east', 'north', 'up'] as const;
/** Plates move by up to 2 mm in this time. */
const LONGEST_STILL_DAYS = 14;

function check(solutions: readonly Solution[]): Warning[] {
  if (solutions.length === 0) throw new InputError('there is no solution to combine');
  const [first, last] = [solutions[0], solutions[solutions.length - 1]];
  solutions.forEach(({ station, day, frame, epochs, normalEquations }, index) => {
    if (!sameStation(station, first.station)) {
      throw new InputError(
        `the solutions are of ${first.station} and of ${station}; combine one station at a time`,
      );
    }
    if (frame !== first.frame) {
      throw new InputError(`${day} is in the frame ${frame}, and ${first.day} in ${first.frame}`);
    }
    if (!normalEquations) {
      throw new InputError(
        `the solution of ${day} has no normal equations; a kinematic one cannot be combined`,
      );
    }
    if (index > 0 && epochs.first <= solutions[index - 1].epochs.last) {
      throw new InputError(`two solutions of ${day} overlap, and would count twice`);
    }
  });
  const warnings: Warning[] = [];
  const setUps = new Set(solutions.flatMap(({ equipment }) => equipment.map(describeEquipment)));
  if (setUps.size > 1) {
    warnings.push({
      code: 'equipment-changed',
      message: `one position is taken for different equipment: ${listed(setUps)}`,
    });
  }
  if ((Date.parse(last.day) - Date.parse(first.day)) / 86_400_000 > LONGEST_STILL_DAYS) {
    warnings.push({
      code: 'no-velocity',
      message: 'no velocity is estimated, so the position is that of the middle of the span',
    });
  }
  return warnings;
}

/**
 * Adds the normal equations of one station's solutions. They share the position, and the troposphere nodes at which they
 * meet. Each is solved with what those before and after it pass on, so the cost grows only as their number.
 */
export function combineSolutions(given: readonly Solution[]): Combination {
  const solutions = given.toSorted((a, b) => a.epochs.first.localeCompare(b.epochs.first));
  const warnings = check(solutions);
  const origin = solutions[0].position.xyz;
  const frame = localFrame(toGeodetic(origin));
  const parts = solutions.map(({ position, troposphere: { zenith, gradients }, normalEquations = [] }) => {
    const offset = toLocal(frame, subtract(position.xyz, origin));
    const estimates = [
      ...AXES.map((axis, index) => [axis, offset[index]] as const),
      ...zenith.map(({ time, total }) => [`zenith ${time}`, total] as const),
      ...gradients.map(({ time, north }) => [`north ${time}`, north] as const),
      ...gradients.map(({ time, east }) => [`east ${time}`, east] as const),
    ];
    return Information.of(new Map(estimates), normalEquations);
  });
  const passedOn = (chain: readonly Information[]): Information[] => {
    const messages = [Information.NONE];
    for (let index = 1; index < chain.length; index++) {
      messages.push(messages[index - 1].plus(chain[index - 1]).reducedTo(chain[index]));
    }
    return messages;
  };
  const [earlier, later] = [passedOn(parts), passedOn(parts.toReversed()).reverse()];
  const solved = new Map(
    parts.flatMap((part, index) => [...part.plus(earlier[index]).plus(later[index]).solve()]),
  );

  const estimateOf = (name: string): { value: number; sigma: number } =>
    solved.get(name) ?? { value: NaN, sigma: NaN };
  const timesOf = (nodes: 'zenith' | 'gradients'): string[] => [
    ...new Set(solutions.flatMap(({ troposphere }) => troposphere[nodes].map(({ time }) => time))),
  ];
  const xyz = add(
    origin,
    fromLocal(
      frame,
      byAxis((axis) => estimateOf(AXES[axis]).value),
    ),
  );
  const days = solutions.map(({ day, position }) => ({
    day,
    offsetEnu: toLocal(frame, subtract(position.xyz, xyz)),
  }));
  return {
    station: solutions[0].station,
    frame: solutions[0].frame,
    simulated: solutions.some(({ simulated }) => simulated),
    position: positionOf(
      xyz,
      byAxis((axis) => estimateOf(AXES[axis]).sigma),
    ),
    troposphere: {
      zenith: timesOf('zenith').map((time) => ({
        time,
        total: estimateOf(`zenith ${time}`).value,
        sigma: estimateOf(`zenith ${time}`).sigma,
      })),
      gradients: timesOf('gradients').map((time) => {
        const [north, east] = [estimateOf(`north ${time}`), estimateOf(`east ${time}`)];
        return { time, north: north.value, east: east.value, sigmaNorth: north.sigma, sigmaEast: east.sigma };
      }),
    },
    days,
    repeatabilityEnu:
      days.length < 2
        ? null
        : byAxis((axis) =>
            Math.sqrt(days.reduce((sum, { offsetEnu }) => sum + offsetEnu[axis] ** 2, 0) / (days.length - 1)),
          ),
    warnings,
  };
}
