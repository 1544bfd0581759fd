import type {
  MapBuilt,
  PppJob,
  SolutionComputed,
  StackJob,
  StoredFile,
  StoredProducts,
} from '@skystack/events';
import { describeEquipment, distinctEquipment, type Equipment } from '@skystack/formats';
import { isoDayOfMjd, mjdOfIsoDay } from '@skystack/geodesy';
import { ENGINE_VERSION } from '@skystack/ppp';
import { mapWindows, STACKING_VERSION } from '@skystack/stacking';
import { withJobId } from './job-id';
import type { JobState, KnownFile, StationKnowledge, StationSettings } from './knowledge';

/** `due` is yet to be issued. `queued` waits for other jobs, and `blocked` for input. */
export type Step<Job, Result> =
  | ({ readonly job: Job } & (JobState<Result> | { readonly state: 'due' }))
  | { readonly state: 'queued' }
  | { readonly state: 'blocked'; readonly reason: string };

export interface DayPlan {
  readonly station: string;
  readonly day: string;
  /** All the day's files have left the observation folder. */
  readonly removed: boolean;
  readonly raw: Step<PppJob, SolutionComputed>;
  /** Absent while the day has no window. */
  readonly map?: Step<StackJob, MapBuilt>;
  readonly corrected?: Step<PppJob, SolutionComputed>;
}

/** The scheduler proper: a pure function from what is known about a station to what is due. */
export function planStation(knowledge: StationKnowledge, settings: StationSettings): DayPlan[] {
  const planner = new Planner(knowledge, settings);
  const days = filesByDay(knowledge.files);
  const windows = mapWindows(
    [...days].map(([day, files]) => ({
      mjd: mjdOfIsoDay(day),
      equipment: equipmentOf(files).map(describeEquipment),
    })),
    settings.window,
  );
  const raws = new Map([...days].map(([day, files]) => [day, planner.solve(day, files, null)]));
  return [...days].map(([day, files]): DayPlan => {
    const raw = raws.get(day) ?? { state: 'queued' };
    const plan = { station: knowledge.station, day, removed: files.every(({ removed }) => removed), raw };
    const window = windows.get(mjdOfIsoDay(day));
    const map = window && planner.stack(day, { mjds: window, equipment: equipmentOf(files)[0] }, raws);
    if (!map || map.state === 'failed' || raw.state === 'failed' || raw.state === 'blocked') {
      return { ...plan, map };
    }
    // The raw pass goes first, so that a bad day fails once.
    const ready = map.state === 'done' && raw.state === 'done';
    return {
      ...plan,
      map,
      corrected: ready ? planner.solve(day, files, map.result.map) : { state: 'queued' },
    };
  });
}

/** In the order of their use. */
function equipmentOf(files: readonly KnownFile[]): Equipment[] {
  return distinctEquipment(
    files.toSorted((a, b) => a.firstSecond - b.firstSecond).flatMap(({ equipment }) => equipment),
  );
}

/** A removed file still counts, since inboxes get cleared, unless a file still there covers its hours. */
function filesByDay(files: readonly KnownFile[]): Map<string, KnownFile[]> {
  const days = new Map<string, KnownFile[]>();
  for (const file of files.toSorted((a, b) => a.day.localeCompare(b.day))) {
    days.set(file.day, [...(days.get(file.day) ?? []), file]);
  }
  for (const [day, all] of days) {
    const replaced = (file: KnownFile): boolean =>
      file.removed &&
      all.some(
        (other) =>
          !other.removed &&
          other.firstSecond <= file.firstSecond + 1 &&
          other.lastSecond >= file.lastSecond - 1,
      );
    const kept = all.filter((file) => !replaced(file));
    days.set(
      day,
      kept.filter(
        ({ file }, index) => kept.findLastIndex((other) => other.file.hash === file.hash) === index,
      ),
    );
  }
  return days;
}

class Planner {
  constructor(
    private readonly knowledge: StationKnowledge,
    private readonly settings: StationSettings,
  ) {}

  solve(day: string, files: readonly KnownFile[], map: StoredFile | null): Step<PppJob, SolutionComputed> {
    const products: StoredProducts | string =
      this.knowledge.products.get(day) ?? 'the products have not been looked for yet';
    if (typeof products === 'string') return { state: 'blocked', reason: products };
    const inputs = {
      station: this.knowledge.station,
      day,
      observations: files.map(({ file }) => file),
      products,
      map,
      settings: this.settings.ppp,
    };
    return this.step(withJobId(inputs, `ppp ${ENGINE_VERSION}`));
  }

  /** Days without a raw solution are listed as missing; if one gets it later, the id changes and the map is built again. */
  stack(
    day: string,
    window: { mjds: readonly number[]; equipment: Equipment },
    raws: ReadonlyMap<string, Step<PppJob, SolutionComputed>>,
  ): Step<StackJob, MapBuilt> | undefined {
    const residuals: StoredFile[] = [];
    const missingDays: string[] = [];
    for (const windowDay of window.mjds.map(isoDayOfMjd)) {
      const raw = raws.get(windowDay);
      if (raw?.state === 'due' || raw?.state === 'pending') return { state: 'queued' };
      if (raw?.state === 'done') residuals.push(raw.result.residuals);
      else missingDays.push(windowDay);
    }
    if (residuals.length === 0) return undefined;
    const inputs = {
      station: this.knowledge.station,
      day,
      residuals,
      missingDays,
      equipment: window.equipment,
      settings: this.settings.map,
    };
    return this.step(withJobId(inputs, `stacking ${STACKING_VERSION}`));
  }

  private step<Job extends { jobId: string }, Result>(job: Job): Step<Job, Result> {
    // The id fixes the kind of job, and so the kind of its result.
    const known = this.knowledge.jobs.get(job.jobId) as JobState<Result> | undefined;
    return { job, ...(known ?? { state: 'due' }) };
  }
}
