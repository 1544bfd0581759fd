import type { MapBuilt, SolutionComputed, StoredFile, StoredProducts } from '@skystack/events';
import type { PppSettings } from '@skystack/ppp';
import type { MapSettings } from '@skystack/stacking';

export interface StationSettings {
  readonly ppp: PppSettings;
  readonly map: MapSettings;
  readonly windowDays: number;
}

export interface KnownFile {
  readonly day: string;
  readonly file: StoredFile;
  readonly firstSecond: number;
  readonly lastSecond: number;
  readonly equipment: readonly string[];
  /** It has left the observation folder. */
  readonly removed: boolean;
}

export type JobState<Result> =
  | { readonly state: 'pending' }
  | { readonly state: 'done'; readonly result: Result }
  | { readonly state: 'failed'; readonly reason: string };

/** Everything that a station's plan depends on. */
export interface StationKnowledge {
  readonly station: string;
  /** In order of arrival. */
  readonly files: readonly KnownFile[];
  /** By day: the products, or why there are none. */
  readonly products: ReadonlyMap<string, StoredProducts | string>;
  readonly jobs: ReadonlyMap<string, JobState<SolutionComputed | MapBuilt>>;
}
