import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import type { Watch } from '@skystack/folders';
import type { NetworkSettings } from '@skystack/scheduler-service';
import { DEFAULT_WINDOW, type WindowSettings } from '@skystack/stacking';
import { UsageError } from '../errors';
import {
  givenMapSettings,
  givenPppSettings,
  givenSettings,
  usable,
  type MapFlags,
  type PppFlags,
} from '../options';
import { readSettingsFile, type FileSettings } from './settings-file';
import { resolveLayers } from './settings-layers';

export interface NetworkFlags extends PppFlags, MapFlags {
  readonly config?: string;
  readonly obs?: string;
  readonly products?: string;
  readonly antex?: string[];
  readonly blq?: string[];
  readonly dataDir?: string;
  readonly window?: number;
  readonly windowMode?: WindowSettings['mode'];
  readonly windowEdges?: WindowSettings['atEdges'];
  readonly threads?: number;
  readonly port?: number;
}

/** Paths are absolute. */
export interface Configuration {
  readonly dataFolder: string;
  readonly observationFolder: string;
  readonly productFolder: string;
  readonly publishedFolder: string;
  readonly antexFiles: readonly string[];
  readonly loadingFiles: readonly string[];
  readonly settings: NetworkSettings;
  readonly threads: number;
  readonly watch: Watch;
  readonly http: { readonly host: string; readonly port: number };
}

const FLAG_NAMES = { obs: '--obs', products: '--products', antex: '--antex', dataDir: '--data-dir' } as const;

function networkSettings(flags: NetworkFlags, file: FileSettings): NetworkSettings {
  const window = givenSettings(DEFAULT_WINDOW, {
    days: flags.window,
    mode: flags.windowMode,
    atEdges: flags.windowEdges,
  });
  const shared = [file, { ppp: givenPppSettings(flags), map: givenMapSettings(flags), window }];
  return usable(() => ({
    defaults: resolveLayers(shared),
    stations: Object.entries(file.stations ?? {}).map(([station, own]) => ({
      station,
      settings: resolveLayers([...shared, own]),
    })),
  }));
}

/** Flags win over the file, and the file over the defaults. A station's own settings win over all. */
export async function loadConfiguration(
  flags: NetworkFlags,
  required: readonly (keyof typeof FLAG_NAMES)[] = [],
): Promise<Configuration> {
  const file = flags.config === undefined ? {} : await readSettingsFile(flags.config);
  const chosen = { ...file, ...flags };
  const missing = required.filter((name) => chosen[name] === undefined);
  if (missing.length > 0) {
    throw new UsageError(
      `missing ${missing.map((name) => FLAG_NAMES[name]).join(', ')} (add --help to see the usage)`,
    );
  }
  const dataFolder = resolve(chosen.dataDir ?? 'data');
  return {
    dataFolder,
    observationFolder: resolve(chosen.obs ?? join(dataFolder, 'inbox/observations')),
    productFolder: resolve(chosen.products ?? join(dataFolder, 'inbox/products')),
    publishedFolder: join(dataFolder, 'published'),
    antexFiles: (chosen.antex ?? []).map((path) => resolve(path)),
    loadingFiles: (chosen.blq ?? []).map((path) => resolve(path)),
    settings: networkSettings(flags, file),
    threads: chosen.threads ?? Math.min(8, availableParallelism()),
    watch: { interval: file.scanInterval ?? 10, settleTime: file.settleTime ?? 5 },
    http: { host: file.host ?? '127.0.0.1', port: chosen.port ?? 8080 },
  };
}
