import type { MapBuilt, SolutionComputed, StoredFile, StoredProducts } from '@skystack/events';
import type { Equipment } from '@skystack/formats';
import { sameStation, type PppSettings } from '@skystack/ppp';
import type { MapSettings, WindowSettings } from '@skystack/stacking';

export interface StationSettings {
  readonly ppp: PppSettings;
  readonly map: MapSettings;
  readonly window: WindowSettings;
}

export interface NetworkSettings {
  readonly defaults: StationSettings;
  /** A four-character id also names the nine-character ones that start with it. */
  readonly stations: readonly { readonly station: string; readonly settings: StationSettings }[];
}

export function settingsOf({ defaults, stations }: NetworkSettings, station: string): StationSettings {
  return (
    (
      stations.find((entry) => entry.station === station) ??
      stations.find((entry) => sameStation(entry.station, station))
    )?.settings ?? defaults
  );
}

export interface KnownFile {
  readonly day: string;
  readonly file: StoredFile;
  readonly firstSecond: number;
  readonly lastSecond: number;
  readonly equipment: readonly Equipment[];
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
