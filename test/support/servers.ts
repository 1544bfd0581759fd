import { startNats } from '../../services/cli/src/servers/nats';
import { findNatsServer } from '../../services/cli/src/servers/nats-binary';
import { startPostgres } from '../../services/cli/src/servers/postgres';
import { scratchFolder } from './command';

/** Real servers for the tests of the enclosing `describe`. */
export function useServers(...kinds) {
  const servers = { NATS_URL: '', DATABASE_URL: '' };
  const started = [];
  const crash = (error) => {
    throw error;
  };
  beforeAll(async () => {
    const folder = scratchFolder();
    if (kinds.includes('nats')) {
      const binary = await findNatsServer(() =>
        crash(new Error('nats-server is missing: run the tests with "npm test"')),
      );
      started.push(await startNats(binary, folder, crash));
      servers.NATS_URL = started.at(-1).url;
    }
    if (kinds.includes('postgres')) {
      started.push(await startPostgres(folder, crash));
      servers.DATABASE_URL = started.at(-1).url;
    }
  });
  afterAll(async () => {
    for (const server of started) await server.stop();
  });
  return servers;
}
