// A day on which the antenna moved has no one position, so whatever joins days leaves it out.
import type { Warning } from '@skystack/formats';
import type { PositionStep, Solution } from './solution';

interface MaybeStepped {
  /** Absent where all are of one station. */
  readonly station?: string;
  readonly day: string;
  readonly positionSteps?: readonly PositionStep[];
}

export const hasPositionStep = ({ positionSteps = [] }: Pick<MaybeStepped, 'positionSteps'>): boolean =>
  positionSteps.length > 0;

/** Like "2 mm east, -1 mm north and 100 mm up". */
export function describeOffset(enu: readonly number[]): string {
  const [east, north, up] = enu.map((length) => Math.round(1000 * length));
  return `${east} mm east, ${north} mm north and ${up} mm up`;
}

/** A clause that starts with "the antenna moved". */
export function describeSteps(steps: readonly PositionStep[]): string {
  const moves = steps.map(({ time, sizeEnu }) => `by ${describeOffset(sizeEnu)} at ${time.slice(11, 19)}`);
  return `the antenna moved ${moves.join(', and ')} GPS time`;
}

/** A step near the limit may show in one pass alone. It is the day's all the same, so the other pass is given it too. */
export function withStepsOfDay<Item extends MaybeStepped>(solutions: readonly Item[]): Item[] {
  const keyOf = ({ station = '', day }: Item): string => `${station} ${day}`;
  const steps = new Map(solutions.filter(hasPositionStep).map((item) => [keyOf(item), item.positionSteps]));
  if (steps.size === 0) return [...solutions];
  return solutions.map((item) => {
    const positionSteps = steps.get(keyOf(item));
    return positionSteps && !hasPositionStep(item) ? { ...item, positionSteps } : item;
  });
}

/** A kinematic solution follows the step, and so is not spoilt by it. */
export const isSpoiltByStep = (solution: Solution): boolean =>
  !solution.kinematic && hasPositionStep(solution);

/** One for each station-day, however many of its solutions are spoilt. */
export function stepWarnings(solutions: readonly Solution[], consequence: string): Warning[] {
  const days = new Map<string, string>();
  for (const { station, day, positionSteps = [] } of solutions.filter(isSpoiltByStep)) {
    if (!days.has(`${station} ${day}`)) days.set(`${station} ${day}`, describeSteps(positionSteps));
  }
  return [...days].map(([name, moves]) => ({
    code: 'position-step',
    message: `${name} ${consequence}: ${moves}`,
  }));
}
