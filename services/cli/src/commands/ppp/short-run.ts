// V8's defaults suit a process that runs for minutes. This command ends within a second or two.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: (() => void) | undefined;

export function tuneForShortRun(): void {
  // Code that is optimised sooner beats code that is optimised better.
  setFlagsFromString('--always-sparkplug');
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // A young generation that stays small is collected more often, which costs less than touching fresh memory.
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** Gives back the memory of the files that have been parsed, which V8 would keep to the end. */
export function releaseFiles(): void {
  setFlagsFromString('--expose-gc');
  (collect ??= runInNewContext('gc') as () => void)();
}
