// V8's defaults suit a process that runs for minutes. This command ends within a second or two.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: (() => void) | undefined;

export function tuneForShortRun(): void {
  // Code that is optimised sooner beats code that is optimised better.
  setFlagsFromString('--no-baseline-batch-compilation');
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Or a second design, whose parts have other hidden classes, would undo all code that the first had compiled.
  setFlagsFromString('--no-track-field-types');
  // Waiting for a running loop's code costs less than running on without it, and compiling the whole function besides.
  setFlagsFromString('--no-concurrent-osr');
  // Collections of the young generation are too short to wait for helpers, which the compiler keeps busy.
  setFlagsFromString('--no-parallel-scavenge');
  // So small a heap would be collected in full each time it has doubled.
  setFlagsFromString('--heap-growing-percent=400');
}

/** Gives back the memory of the files that have been parsed, which V8 would keep to the end. */
export async function releaseFiles(): Promise<void> {
  // Until its turn of the event loop ends, a finished read still holds its file.
  await setImmediate();
  // The young generation stays as the first file has left it: collecting it more often costs less than touching fresh memory.
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--expose-gc');
  (collect ??= runInNewContext('gc') as () => void)();
}
