#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program';
import { Interrupted, UsageError } from './errors';

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const { message, stack } = error as Error;
  // A TypeError or its like is our fault, and its stack is what a bug report needs.
  const isFault =
    error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError;
  process.stderr.write(`skystack: ${isFault ? (stack ?? message) : message}\n`);
  if (error instanceof UsageError) return 2;
  if (process.argv.includes('--json')) process.stdout.write(`${JSON.stringify({ error: message })}\n`);
  return error instanceof Interrupted ? error.exitCode : 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error: unknown) => {
    process.exitCode = exitCodeOf(error);
  });
