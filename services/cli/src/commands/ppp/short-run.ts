// V8's defaults suit a process that runs for minutes. This command ends within a second or two.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: (() => void) | undefined;

export function tuneForShortRun(): void {
  // Code that is optimised sooner beats code that is optimised better.
  setFlagsFromString('--always-sparkplug');
  setFlagsFromString('--no-baseline-batch-compilation');
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Waiting for a running loop's code costs less than running on without it, and compiling the whole function besides.
  setFlagsFromString('--no-concurrent-osr');
  // A young generation that stays small is collected more often, which costs less than touching fresh memory.
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** Gives back the memory of the files that have been parsed, which V8 would keep to the end. */
export function releaseFiles(): void {
  setFlagsFromString('--expose-gc');
  (collect ??= runInNewContext('gc') as () => void)();
}
