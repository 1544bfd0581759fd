import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { accessSync, constants } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);
const RELEASE_VERSION = 'v2.10.29';
const RELEASES_URL = 'https://github.com/nats-io/nats-server/releases/download';
const DOWNLOAD_TIMEOUT_MILLISECONDS = 300_000;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function onPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(folder, command))
    .find(isExecutable);
}

/** The nats-server on PATH; else the one in the user's cache, which is fetched once. */
export async function findNatsServer(announce: (stage: string) => void): Promise<string> {
  const cache = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'skystack');
  const cached = join(cache, 'nats-server');
  const found = onPath('nats-server') ?? [cached].find(isExecutable);
  if (found) return found;

  announce(`Fetching nats-server into ${cache}, this once`);
  await mkdir(cache, { recursive: true });
  const scratch = await mkdtemp(join(cache, 'download-'));
  const problems: string[] = [];
  try {
    for (const fetchBinary of onPath('apt-get') ? [unpackDebianPackage, unpackRelease] : [unpackRelease]) {
      try {
        await rename(await fetchBinary(scratch), cached);
        return cached;
      } catch (error) {
        problems.push((error as Error).message.trim());
      }
    }
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  throw new Error(`cannot get nats-server; put it on PATH, or set NATS_URL.\n${problems.join('\n')}`);
}

/** Needs no root, and leaves the system's package lists alone. */
async function unpackDebianPackage(scratch: string): Promise<string> {
  const options = { cwd: scratch, timeout: DOWNLOAD_TIMEOUT_MILLISECONDS };
  await run('apt-get', ['download', 'nats-server'], options).catch(async () => {
    // The system's lists are missing or out of date.
    await mkdir(join(scratch, 'lists/partial'), { recursive: true });
    const ownLists = ['-o', `Dir::State::Lists=${join(scratch, 'lists')}`, '-o', `Dir::Cache=${scratch}`];
    await run('apt-get', [...ownLists, 'update'], options);
    await run('apt-get', [...ownLists, 'download', 'nats-server'], options);
  });
  const packages = (await readdir(scratch)).filter((name) => name.endsWith('.deb'));
  await run('dpkg', ['-x', ...packages, 'package'], options);
  const binary = ['usr/sbin', 'usr/bin']
    .map((folder) => join(scratch, 'package', folder, 'nats-server'))
    .find(isExecutable);
  if (!binary) throw new Error('the nats-server package holds no server');
  return binary;
}

/** The official release, checked against the SHA-256 sums published with it. */
export async function unpackRelease(scratch: string, releasesUrl = RELEASES_URL): Promise<string> {
  const download = async (name: string): Promise<Buffer> => {
    const url = `${releasesUrl}/${RELEASE_VERSION}/${name}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MILLISECONDS) }).catch(
      (error: unknown) => {
        throw new Error(`${url}: ${(error as Error).message}`);
      },
    );
    if (!response.ok) throw new Error(`${url}: status ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  };
  const release = `nats-server-${RELEASE_VERSION}-${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`;
  const name = `${release}.tar.gz`;
  const archive = await download(name);
  const sums = (await download('SHA256SUMS'))
    .toString('utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+\*?/));
  if (
    sums.find(([, listed]) => listed === name)?.[0] !== createHash('sha256').update(archive).digest('hex')
  ) {
    throw new Error(`${name} does not match its published checksum`);
  }
  await writeFile(join(scratch, name), archive);
  await run('tar', ['-xzf', name], { cwd: scratch });
  return join(scratch, release, 'nats-server');
}
