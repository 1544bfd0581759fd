import { ARCHIVE_PRESETS, type PolledStation } from '@skystack/ingest-service';
import { DEFAULT_MIRRORS } from '@skystack/products-service';
import { UsageError } from '../errors';
import { archiveProblem, mirrorProblem, NO_ARCHIVE, type Settings } from './schema';

export interface FetchFlags {
  readonly station?: string[];
  readonly archive?: string[];
  readonly from?: number;
  readonly to?: number;
}

export interface SourceFlags extends FetchFlags {
  readonly obs?: string;
  readonly products?: string;
  readonly productArchive?: string[];
}

export const DEFAULT_ARCHIVES = ['epn', 'igs'];

function checkValues(
  flag: string,
  values: readonly string[] = [],
  problemOf: (text: string) => string | undefined,
): void {
  const problem = values.map(problemOf).find(Boolean);
  if (problem) throw new UsageError(`${flag}: ${problem}`);
}

export function checkFetchFlags({ archive, from = -Infinity, to = Infinity }: FetchFlags): void {
  checkValues('--archive', archive, archiveProblem);
  if (from > to) throw new UsageError('--from lies after --to');
}

/** The stations of `--station`; else, unless `--obs` names a folder, the listed ones that have an archive. */
export function polledStations(flags: SourceFlags, settings: Settings): PolledStation[] {
  checkFetchFlags(flags);
  if (flags.obs !== undefined && flags.station) throw new UsageError('give --obs or --station, not both');
  const ids = flags.station ?? (flags.obs === undefined ? Object.keys(settings.stations ?? {}) : []);
  const polled = ids.map((station) => {
    const own = settings.stations?.[station];
    const archives =
      flags.archive ?? own?.archive ?? settings.archive ?? (flags.station ? DEFAULT_ARCHIVES : []);
    return {
      station,
      mirrors: archives
        .filter((name) => name !== NO_ARCHIVE)
        .flatMap((name) => (name.includes('://') ? name : ARCHIVE_PRESETS[name.toLowerCase()])),
      fromMjd: flags.from ?? own?.from ?? settings.from,
      toMjd: flags.to ?? own?.to ?? settings.to,
    };
  });
  const stations = polled.filter(({ mirrors }) => mirrors.length > 0);
  if (stations.length === 0 && (flags.archive ?? flags.from ?? flags.to) !== undefined) {
    throw new UsageError(
      '--archive, --from and --to apply to stations that are fetched; name them with --station',
    );
  }
  return stations;
}

/** Undefined where the products come from folders alone: a named folder rules out all that was not asked for as plainly. */
export function productMirrors(
  flags: SourceFlags,
  settings: Settings,
  fetchesStations: boolean,
): readonly string[] | undefined {
  checkValues('--product-archive', flags.productArchive, mirrorProblem);
  if (flags.productArchive) return flags.productArchive;
  if (flags.products !== undefined) return undefined;
  if (settings.productArchive) return settings.productArchive.mirrors ?? DEFAULT_MIRRORS;
  return fetchesStations && !settings.products ? DEFAULT_MIRRORS : undefined;
}
