import { setFlagsFromString } from 'node:v8';
import { setSha256Backend } from '@nats-io/obj';

/** For a process that runs services. Both settings hold for the whole of it. */
export function tuneProcess(): void {
  // After a lull V8 leaves its heap 8 MB to grow, and the files that pass through then cost a full collection each.
  setFlagsFromString('--heap-growing-percent=200');
  setSha256Backend('native');
}
