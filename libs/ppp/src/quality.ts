import { median } from '@skystack/geodesy';
import type { SolveContext } from './context';
import type { DayObservations } from './preprocessing/merge';
import type { Estimates } from './results';

const MOST_REJECTED_SHARE = 0.1;
/** Float ambiguities need hours of changing geometry. */
const FEWEST_HOURS = 6;
/** The model is computed at one place; this many metres from it, the troposphere is wrong by millimetres. */
const LARGEST_SCATTER = 10;

/** Warns of whatever makes a solution weaker than its formal errors suggest. */
export function warnOfWeakness(
  { phase, epochs, kinematic }: Estimates,
  day: DayObservations,
  { products, settings, report }: SolveContext,
): void {
  const { clockTimes, clockFileName } = products;
  const clockInterval = median(clockTimes.slice(1).map((time, index) => time - clockTimes[index]));
  const dataInterval = Math.max(settings.sampling, day.interval);
  if (clockInterval > Math.max(30, dataInterval) + 1) {
    report.warn(
      'sparse-clocks',
      `${clockFileName} has clocks every ${clockInterval} s, so only those epochs are used`,
    );
  }
  const hours = (epochs.count * Math.max(dataInterval, clockInterval > 30 ? clockInterval : 0)) / 3600;
  if (hours < FEWEST_HOURS) {
    report.warn(
      'short-session',
      `only ${hours.toFixed(1)} hours have observations and products; expect errors of centimetres or more`,
    );
  }
  const rejectedShare = phase.rejected / (phase.used + phase.rejected);
  if (rejectedShare > MOST_REJECTED_SHARE) {
    report.warn(
      'many-rejected',
      `screening rejected ${(100 * rejectedShare).toFixed(0)}% of the phase; check the antenna, the products, and that the marker stood still`,
    );
  }
  if (kinematic && Math.hypot(...kinematic.scatterEnu) > LARGEST_SCATTER) {
    report.warn(
      'antenna-travels',
      `the antenna moves by more than ${LARGEST_SCATTER} m, which is too far for this kinematic model`,
    );
  }
  if (new Set(day.equipment).size > 1) {
    report.warn(
      'equipment-changed',
      'the antenna, its height or the receiver changes during the day; each part uses its own values',
    );
  }
}
