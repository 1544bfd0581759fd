import { availableParallelism } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { mapSettingsSchema, pppSettingsSchema } from '@skystack/events';
import type { Watch } from '@skystack/folders';
import { InputError } from '@skystack/formats';
import type { StationSettings } from '@skystack/scheduler-service';
import { DEFAULT_WINDOW_DAYS } from '@skystack/stacking';
import { parse } from 'yaml';
import { z } from 'zod';
import { UsageError } from '../errors';
import { readSource } from '../files';
import { mapSettingsOf, pppSettingsOf, type MapFlags, type PppFlags } from '../options';

export interface NetworkFlags extends PppFlags, MapFlags {
  readonly config?: string;
  readonly obs?: string;
  readonly products?: string;
  readonly antex?: string[];
  readonly blq?: string[];
  readonly dataDir?: string;
  readonly window?: number;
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
  readonly settings: StationSettings;
  readonly threads: number;
  readonly watch: Watch;
  readonly http: { readonly host: string; readonly port: number };
}

function fileSchema(folder: string): z.ZodType<FileSettings> {
  const path = z
    .string()
    .min(1)
    .transform((text) => resolve(folder, text));
  const paths = z.union([path.transform((one) => [one]), z.array(path)]);
  return z
    .strictObject({
      dataDir: path,
      obs: path,
      products: path,
      antex: paths,
      blq: paths,
      window: z.int().min(1).max(366),
      threads: z.int().min(1).max(256),
      host: z.string().min(1),
      port: z.int().min(0).max(65_535),
      scanInterval: z.number().positive().max(86_400),
      settleTime: z.number().nonnegative(),
      ppp: pppSettingsSchema.partial(),
      map: mapSettingsSchema.partial(),
    })
    .partial();
}

interface FileSettings extends Pick<
  NetworkFlags,
  'dataDir' | 'obs' | 'products' | 'antex' | 'blq' | 'window' | 'threads' | 'port'
> {
  readonly host?: string;
  readonly scanInterval?: number;
  readonly settleTime?: number;
  readonly ppp?: Partial<StationSettings['ppp']>;
  readonly map?: Partial<StationSettings['map']>;
}

/** Paths in the file count from the file's own folder. */
async function readSettingsFile(path: string): Promise<FileSettings> {
  const text = Buffer.from((await readSource(path)).bytes).toString('utf8');
  try {
    const settings = fileSchema(dirname(resolve(path))).parse(parse(text) ?? {});
    pppSettingsOf({}, settings.ppp);
    mapSettingsOf({}, settings.map);
    return settings;
  } catch (error) {
    const issues =
      error instanceof z.ZodError ? error.issues : [{ path: [], message: (error as Error).message }];
    throw new InputError(
      issues
        .map((issue) => (issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message))
        .join('; '),
      path,
    );
  }
}

const FLAG_NAMES = { obs: '--obs', products: '--products', antex: '--antex', dataDir: '--data-dir' } as const;

/** Flags win over the file, and the file over the defaults. */
export async function loadConfiguration(
  flags: NetworkFlags,
  required: readonly (keyof typeof FLAG_NAMES)[] = [],
): Promise<Configuration> {
  const file = flags.config === undefined ? {} : await readSettingsFile(flags.config);
  const chosen = { ...file, ...flags };
  const missing = required.filter((name) => chosen[name] === undefined);
  if (missing.length > 0)
    throw new UsageError(
      `missing ${missing.map((name) => FLAG_NAMES[name]).join(', ')} (add --help to see the usage)`,
    );
  const dataFolder = resolve(chosen.dataDir ?? 'data');
  return {
    dataFolder,
    observationFolder: resolve(chosen.obs ?? join(dataFolder, 'inbox/observations')),
    productFolder: resolve(chosen.products ?? join(dataFolder, 'inbox/products')),
    publishedFolder: join(dataFolder, 'published'),
    antexFiles: (chosen.antex ?? []).map((path) => resolve(path)),
    loadingFiles: (chosen.blq ?? []).map((path) => resolve(path)),
    settings: {
      ppp: pppSettingsOf(flags, file.ppp),
      map: mapSettingsOf(flags, file.map),
      windowDays: chosen.window ?? DEFAULT_WINDOW_DAYS,
    },
    threads: chosen.threads ?? Math.min(8, availableParallelism()),
    watch: { interval: file.scanInterval ?? 10, settleTime: file.settleTime ?? 5 },
    http: { host: file.host ?? '127.0.0.1', port: chosen.port ?? 8080 },
  };
}
