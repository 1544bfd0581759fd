import { dirname, resolve } from 'node:path';
import { mapSettingsSchema, pppSettingsSchema } from '@skystack/events';
import { InputError, resultOrRefusal } from '@skystack/formats';
import { EDGE_RULES, WINDOW_MODES } from '@skystack/stacking';
import { parse } from 'yaml';
import { z } from 'zod';
import { readSource } from '../files';
import { resolveLayers, type SettingsLayer } from './settings-layers';

export interface FileSettings extends SettingsLayer {
  readonly dataDir?: string;
  readonly obs?: string;
  readonly products?: string;
  readonly antex?: string[];
  readonly blq?: string[];
  readonly threads?: number;
  readonly host?: string;
  readonly port?: number;
  readonly scanInterval?: number;
  readonly settleTime?: number;
  readonly stations?: Readonly<Record<string, SettingsLayer>>;
}

const windowSchema = z
  .strictObject({ days: z.int().min(1).max(366), mode: z.enum(WINDOW_MODES), atEdges: z.enum(EDGE_RULES) })
  .partial();

const layer = {
  ppp: pppSettingsSchema.partial(),
  map: mapSettingsSchema.partial(),
  window: z.preprocess((value) => (typeof value === 'number' ? { days: value } : value), windowSchema),
};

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
      threads: z.int().min(1).max(256),
      host: z.string().min(1),
      port: z.int().min(0).max(65_535),
      scanInterval: z.number().positive().max(86_400),
      settleTime: z.number().nonnegative(),
      ...layer,
      stations: z.record(z.string(), z.strictObject(layer).partial()),
    })
    .partial();
}

/** Paths in the file count from the file's own folder. */
export async function readSettingsFile(path: string): Promise<FileSettings> {
  const text = Buffer.from((await readSource(path)).bytes).toString('utf8');
  let settings: FileSettings;
  try {
    settings = fileSchema(dirname(resolve(path))).parse(parse(text) ?? {});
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
  const stations = Object.entries(settings.stations ?? {}).map(
    ([station, own]) => [`stations.${station}: `, own] as const,
  );
  for (const [key, own] of [['', {}] as const, ...stations]) {
    const outcome = resultOrRefusal(() => resolveLayers([settings, own]));
    if ('refusal' in outcome) throw new InputError(key + outcome.refusal, path);
  }
  return settings;
}
