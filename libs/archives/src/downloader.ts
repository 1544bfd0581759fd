import { setTimeout as sleep } from 'node:timers/promises';
import { detectFormat } from '@skystack/formats';
import { counter, inSpan, type Logger } from '@skystack/telemetry';
import { FtpSessions } from './ftp';
import { Hosts } from './hosts';
import { getOverHttp } from './http';
import { withoutCredentials } from './templates';
import { HostTrouble, type Answer } from './transfer';

/** Times are seconds. */
export interface Manners {
  /** To one host. */
  readonly requestsPerSecond: number;
  /** The longest silence, before or in the middle of an answer. */
  readonly timeout: number;
  /** Rounds over the mirrors that had trouble. */
  readonly attempts: number;
  /** The pause after the first round, which doubles with each further one. */
  readonly backOff: number;
}

export const DEFAULT_MANNERS: Manners = { requestsPerSecond: 2, timeout: 60, attempts: 4, backOff: 2 };

/** A host that is down rests for this many back-off pauses at first. */
const REST_IN_PAUSES = 15;
const WEB_PAGE = 'a web page came in place of the file';

export interface Wish<Content> {
  /** For each mirror in order, the addresses that the file may have there. */
  readonly mirrors: readonly (readonly string[])[];
  readonly stamp?: string;
  /** Says what the bytes hold, or why they are not the file that is wanted. */
  readonly check: (file: {
    name: string;
    bytes: Buffer;
  }) => Promise<{ result: Content } | { refusal: string }>;
}

export type Download<Content> =
  | {
      readonly kind: 'file';
      readonly name: string;
      readonly bytes: Buffer;
      readonly content: Content;
      /** Without credentials. */
      readonly url: string;
      readonly stamp: string;
    }
  | { readonly kind: 'unchanged' }
  /** `absent` if a mirror says that it has no such file. Others may have had `problems`, and have it after all. */
  | { readonly kind: 'absent' | 'failed'; readonly problems: readonly string[] };

const requests = counter('archive_requests', 'Requests to archives, by host and outcome');

/** Fetches one file at a time from the first mirror that has a sound copy. */
export class Downloader {
  private readonly hosts: Hosts;
  private readonly ftp = new FtpSessions();

  constructor(
    private readonly manners: Manners,
    private readonly log: Logger,
  ) {
    this.hosts = new Hosts(1000 / manners.requestsPerSecond, 1000 * REST_IN_PAUSES * manners.backOff);
  }

  /** Rejects only when `stopping` aborts, or the check itself has a fault. */
  async fetch<Content>(wish: Wish<Content>, stopping: AbortSignal): Promise<Download<Content>> {
    const problems = new Map<string, string>();
    let mirrors = wish.mirrors;
    let absent = false;
    for (let round = 0; round < this.manners.attempts && mirrors.length > 0; round++) {
      if (round > 0) {
        await sleep(1000 * this.manners.backOff * 2 ** (round - 1), undefined, { signal: stopping });
      }
      const again: string[][] = [];
      for (const addresses of mirrors) {
        const troubled: string[] = [];
        for (const address of addresses) {
          const outcome = await this.ask(new URL(address), wish, stopping);
          if (outcome.kind === 'file' || outcome.kind === 'unchanged') return outcome;
          const earlier = problems.get(address);
          problems.delete(address);
          if (outcome.kind === 'absent') continue;
          problems.set(address, outcome.reason);
          // Some servers answer every wrong path so. The problem stays on record, in case this one is only unwell.
          if (outcome.reason === WEB_PAGE && earlier === WEB_PAGE) continue;
          if (outcome.kind === 'bad-file') troubled.push(address);
          // Its other names are as much out of reach.
          else troubled.push(...addresses.slice(addresses.indexOf(address)));
          if (outcome.kind === 'bad-host') break;
        }
        absent ||= troubled.length === 0;
        if (troubled.length > 0 && !this.hosts.resting(new URL(troubled[0]))) again.push(troubled);
      }
      mirrors = again;
    }
    return {
      kind: absent ? 'absent' : 'failed',
      problems: [...problems].map(([address, reason]) => `${withoutCredentials(address)}: ${reason}`),
    };
  }

  onApplicationShutdown(): void {
    this.ftp.close();
  }

  private async ask<Content>(
    url: URL,
    { stamp, check }: Wish<Content>,
    stopping: AbortSignal,
  ): Promise<
    | Extract<Download<Content>, { kind: 'file' | 'unchanged' }>
    | { kind: 'absent' }
    | { kind: 'bad-file' | 'bad-host'; reason: string }
  > {
    stopping.throwIfAborted();
    const resting = this.hosts.resting(url);
    if (resting) return { kind: 'bad-host', reason: resting };
    const plainUrl = withoutCredentials(url);
    const refuse = (kind: 'bad-file' | 'bad-host', reason: string): { kind: typeof kind; reason: string } => {
      requests.add(1, { host: url.host, outcome: 'failed' });
      this.log.warn({ url: plainUrl, reason }, 'download failed');
      return { kind, reason };
    };
    let answer: Answer;
    try {
      answer = await inSpan('download', { 'url.full': plainUrl }, () => this.transfer(url, stamp, stopping));
    } catch (error) {
      stopping.throwIfAborted();
      if (error instanceof HostTrouble) this.hosts.troubled(url, error);
      return refuse(error instanceof HostTrouble ? 'bad-host' : 'bad-file', (error as Error).message);
    }
    this.hosts.answered(url);
    if (answer.kind !== 'file') {
      requests.add(1, { host: url.host, outcome: answer.kind });
      return answer.kind === 'absent' ? { kind: 'absent' } : { kind: 'unchanged' };
    }
    const name = url.pathname.replace(/^.*\//, '');
    if (detectFormat({ name, bytes: answer.bytes, truncated: false }) === 'html') {
      return refuse('bad-file', WEB_PAGE);
    }
    const outcome = await check({ name, bytes: answer.bytes });
    if ('refusal' in outcome) return refuse('bad-file', outcome.refusal);
    requests.add(1, { host: url.host, outcome: 'file' });
    this.log.info({ url: plainUrl, bytes: answer.bytes.length }, 'downloaded');
    return { ...answer, name, content: outcome.result, url: plainUrl };
  }

  private transfer(url: URL, stamp: string | undefined, stopping: AbortSignal): Promise<Answer> {
    const request = {
      url,
      stamp,
      stopping,
      timeoutMilliseconds: 1000 * this.manners.timeout,
      takeTurn: (next: URL): Promise<void> => this.hosts.takeTurn(next, stopping),
    };
    return url.protocol.startsWith('ftp') ? this.ftp.get(request) : getOverHttp(request);
  }
}
