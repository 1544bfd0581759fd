import { constants } from 'node:os';

/** The command line is wrong: exit code 2. */
export class UsageError extends Error {}

export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super('interrupted; the same command carries on where this one stopped');
    this.exitCode = 128 + constants.signals[signal];
  }
}
