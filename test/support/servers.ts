import { startNats } from '../../services/cli/src/servers/nats';
import { findNatsServer } from '../../services/cli/src/servers/nats-binary';
import { startPostgres } from '../../services/cli/src/servers/postgres';
import { scratchFolder } from './command';

export const natsBinary = () =>
  findNatsServer(() => {
    throw new Error('nats-server is missing: run the tests with "npm test"');
  });

/** Real servers for the tests of the enclosing `describe`. One that is killed comes back. */
export function useServers(...kinds) {
  const servers = { NATS_URL: '', DATABASE_URL: '' };
  const started = [];
  const crash = (error, forGood) => {
    if (forGood) throw error;
  };
  const folder = scratchFolder();
  Object.defineProperty(servers, 'folder', { value: folder });
  beforeAll(async () => {
    if (kinds.includes('nats')) {
      started.push(await startNats(await natsBinary(), folder, crash));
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
