import { setTimeout as sleep } from 'node:timers/promises';
import type { HostTrouble } from './transfer';

const TROUBLES_BEFORE_REST = 3;
const LONGEST_REST_MILLISECONDS = 3_600_000;

interface Host {
  nextTurnAt: number;
  troubles: number;
  restsUntil: number;
  reason: string;
}

/** Spaces the requests to each host, and leaves one that is down alone, for longer each time. */
export class Hosts {
  private readonly hosts = new Map<string, Host>();

  constructor(
    private readonly gapMilliseconds: number,
    private readonly firstRestMilliseconds: number,
  ) {}

  async takeTurn(url: URL, stopping: AbortSignal): Promise<void> {
    const host = this.of(url);
    const wait = host.nextTurnAt - Date.now();
    if (wait > 0) await sleep(wait, undefined, { signal: stopping });
    host.nextTurnAt = Date.now() + this.gapMilliseconds;
  }

  /** Why the host is not to be asked now, if so. */
  resting(url: URL): string | undefined {
    const { restsUntil, reason } = this.of(url);
    return restsUntil > Date.now() ? reason : undefined;
  }

  answered(url: URL): void {
    this.of(url).troubles = 0;
  }

  troubled(url: URL, { message, retryAfterMilliseconds }: HostTrouble): void {
    const host = this.of(url);
    const beyond = ++host.troubles - TROUBLES_BEFORE_REST;
    const rest = Math.max(retryAfterMilliseconds, beyond < 0 ? 0 : this.firstRestMilliseconds * 2 ** beyond);
    host.restsUntil = Date.now() + Math.min(rest, LONGEST_REST_MILLISECONDS);
    host.reason = message;
  }

  private of({ protocol, host: name }: URL): Host {
    const host = this.hosts.get(protocol + name) ?? { nextTurnAt: 0, troubles: 0, restsUntil: 0, reason: '' };
    this.hosts.set(protocol + name, host);
    return host;
  }
}
