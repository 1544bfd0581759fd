import { Writable } from 'node:stream';
import { Client, FTPError } from 'basic-ftp';
import { Body, HostTrouble, type Answer, type Request } from './transfer';

const NO_SUCH_FILE = 550;
const IDLE_MILLISECONDS = 10_000;

/** Keeps one login to each server while it is in use. One transfer at a time. */
export class FtpSessions {
  private readonly sessions = new Map<string, { client: Client; idle?: NodeJS.Timeout }>();

  async get(request: Request): Promise<Answer> {
    const { url, stopping, timeoutMilliseconds } = request;
    await request.takeTurn(url);
    const key = `${url.protocol}${url.username}@${url.host}`;
    // A server may not send our data connection to another host.
    const session = this.sessions.get(key) ?? {
      client: new Client(timeoutMilliseconds, { allowSeparateTransferHost: false }),
    };
    this.sessions.set(key, session);
    clearTimeout(session.idle);
    const { client } = session;
    const close = (): void => {
      client.close();
    };
    stopping.addEventListener('abort', close);
    try {
      if (client.closed) await logIn(client, url);
      return await retrieve(client, decodeURIComponent(url.pathname), request.stamp);
    } catch (error) {
      if (error instanceof FTPError && error.code === NO_SUCH_FILE) return { kind: 'absent' };
      close();
      throw error;
    } finally {
      stopping.removeEventListener('abort', close);
      session.idle = setTimeout(close, IDLE_MILLISECONDS);
    }
  }

  close(): void {
    for (const { client, idle } of this.sessions.values()) {
      clearTimeout(idle);
      client.close();
    }
  }
}

async function logIn(client: Client, url: URL): Promise<void> {
  await client
    .access({
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 21),
      user: decodeURIComponent(url.username) || 'anonymous',
      password: decodeURIComponent(url.password) || 'skystack@',
      secure: url.protocol === 'ftps:',
    })
    .catch((error: unknown) => {
      throw new HostTrouble((error as Error).message);
    });
}

async function retrieve(client: Client, path: string, known: string | undefined): Promise<Answer> {
  // Not every server has MDTM and SIZE; RETR alone says whether the file is there.
  const optional = (error: unknown): undefined => {
    if (!(error instanceof FTPError)) throw error;
    return undefined;
  };
  const size = await client.size(path).catch(optional);
  const modified = size === undefined ? undefined : await client.lastMod(path).catch(optional);
  const stamp = modified ? `${modified.getTime()} ${size}` : '';
  if (stamp !== '' && stamp === known) return { kind: 'unchanged' };
  const body = new Body();
  const sink = new Writable({
    write(chunk: Buffer, _, done): void {
      try {
        body.add(chunk);
        done();
      } catch (error) {
        done(error as Error);
      }
    },
  });
  await client.downloadTo(sink, path);
  if (size !== undefined && body.size !== size) {
    throw new Error(`the transfer broke off after ${body.size} of ${size} bytes`);
  }
  return { kind: 'file', bytes: body.bytes(), stamp };
}
