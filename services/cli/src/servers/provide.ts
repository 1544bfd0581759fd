import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileErrorReason } from '@skystack/folders';
import { InputError } from '@skystack/formats';
import type { Lifetime } from '../network/lifetime';
import type { Progress } from '../output/progress';
import { startNats } from './nats';
import { findNatsServer } from './nats-binary';
import { startPostgres } from './postgres';
import { lockFolder } from './process-record';

export interface ServerAddresses {
  readonly natsUrl: string;
  readonly databaseUrl: string;
}

export function serversFromEnvironment(): Partial<ServerAddresses> {
  return { natsUrl: process.env.NATS_URL, databaseUrl: process.env.DATABASE_URL };
}

/** The external servers where there are any; else servers of our own, with their state in the data folder. */
export async function provideServers(
  dataFolder: string,
  external: Partial<ServerAddresses>,
  lifetime: Lifetime,
  progress: Progress,
): Promise<ServerAddresses> {
  const folder = join(dataFolder, 'servers');
  try {
    await mkdir(dataFolder, { recursive: true });
    await mkdir(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new InputError(fileErrorReason(error), dataFolder);
  }
  await lifetime.own(await lockFolder(folder));

  let { natsUrl, databaseUrl } = external;
  if (!natsUrl) {
    const binary = await findNatsServer((stage) => {
      progress.show(stage);
    });
    progress.show('Starting nats-server');
    natsUrl = (await lifetime.own(startNats(binary, folder, lifetime.abort))).url;
  }
  if (!databaseUrl) {
    progress.show('Starting PostgreSQL');
    databaseUrl = (await lifetime.own(startPostgres(folder, lifetime.abort))).url;
  }
  return { natsUrl, databaseUrl };
}
