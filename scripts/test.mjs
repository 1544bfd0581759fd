import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installAndBuild, ROOT } from './setup.mjs';

installAndBuild();
// Fetched here if need be, so that no test contacts an outside host.
const { findNatsServer } = createRequire(import.meta.url)(
  join(ROOT, 'services/cli/dist/servers/nats-binary.js'),
);
await findNatsServer((stage) => process.stderr.write(`${stage}\n`));

const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
process.exitCode =
  spawnSync(process.execPath, [jest, ...process.argv.slice(2)], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
