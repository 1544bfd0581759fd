import type { Pulled } from './pull';

/** So many ignored facts in a row show that the network is busy with other services' work. */
const LEAST_IGNORED = 20;
const MOST_AHEAD = 64;
export const SKIM_PAUSE_MILLISECONDS = 1000;

/**
 * For a service that ignores most facts. NATS 2.9 cannot filter them by several subjects, and waking for each would cost
 * a tenth of all that a solution costs outside its worker. So they gather for a second, and are then taken together.
 */
export class Skimmer {
  private ignored = 0;
  private ahead: Pulled[] = [];

  get isSkimming(): boolean {
    return this.ignored >= LEAST_IGNORED;
  }

  note(isIgnored: boolean): void {
    this.ignored = isIgnored ? this.ignored + 1 : 0;
  }

  /** Requests that are made at once share their packets. The fact of one that fails comes again. */
  async takeAhead(pending: number, pull: () => Promise<Pulled | undefined>): Promise<void> {
    const count = this.isSkimming ? Math.min(pending, MOST_AHEAD) : 0;
    const outcomes = await Promise.allSettled(Array.from({ length: count }, pull));
    this.ahead = outcomes
      .flatMap((outcome) => (outcome.status === 'fulfilled' ? (outcome.value ?? []) : []))
      .sort((one, other) => one.sequence - other.sequence);
  }

  next(): Pulled | undefined {
    return this.ahead.shift();
  }

  /** So that the next start need not wait until the server misses them. */
  handBack(): void {
    for (const pulled of this.ahead.splice(0)) pulled.handBack(0);
  }
}
