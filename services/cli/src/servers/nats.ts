import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { Bus } from '@skystack/bus';
import { writeAtomically } from '@skystack/folders';
import { freePort, launchServer, type EmbeddedServer, type ServerLaunch } from './server-process';

/** A nats-server with JetStream on a free loopback port. Its password is new each time, and never on a command line. */
export async function startNats(
  binary: string,
  folder: string,
  onExit: ServerLaunch['onExit'],
): Promise<EmbeddedServer> {
  const port = await freePort();
  const password = randomBytes(24).toString('hex');
  const url = `nats://skystack:${password}@127.0.0.1:${port}`;
  const configuration = {
    listen: `127.0.0.1:${port}`,
    authorization: { user: 'skystack', password },
    jetstream: { store_dir: 'nats' },
  };
  await writeAtomically(join(folder, 'nats-server.conf'), JSON.stringify(configuration, null, 2), 0o600);
  const stop = await launchServer({
    name: 'nats-server',
    folder,
    command: binary,
    arguments: ['--config', 'nats-server.conf'],
    options: { cwd: folder },
    probe: async () => (await Bus.connect(url, 'skystack-probe')).close(),
    onExit,
  });
  return { url, stop };
}
