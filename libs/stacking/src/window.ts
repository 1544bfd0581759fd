export const DEFAULT_WINDOW_DAYS = 10;

export interface ObservedDay {
  readonly mjd: number;
  /** Each set-up of antenna and receiver in use that day: more than one on the day of a change. */
  readonly equipment: readonly string[];
}

export interface MapWindow {
  /** The calendar days to stack, whether or not they have data. */
  readonly mjds: readonly number[];
  readonly equipment: string;
}

/**
 * The sliding window: days D − length to D − 1 give the map for day D. A day has one once its whole window
 * lies on or after the first day with its equipment; the day of a change has none and joins none.
 */
export function slidingWindows(days: readonly ObservedDay[], length: number): Map<number, MapWindow> {
  const windows = new Map<number, MapWindow>();
  let interval: { equipment: string; firstMjd: number } | undefined;
  for (const { mjd, equipment } of days.toSorted((a, b) => a.mjd - b.mjd)) {
    if (equipment.length !== 1) interval = undefined;
    else if (interval?.equipment !== equipment[0]) interval = { equipment: equipment[0], firstMjd: mjd };
    if (interval && mjd - length >= interval.firstMjd) {
      windows.set(mjd, {
        mjds: Array.from({ length }, (_, index) => mjd - length + index),
        equipment: interval.equipment,
      });
    }
  }
  return windows;
}
