import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const HOSTILE_MARKER = '=1+1,"<img src=x onerror=alert(1)>/../../x';
export const HOSTILE_STATION = '1_1_IMG_SRC_X_ONERROR_ALERT_1_X';
export const HOSTILE_RECEIVER = '=1+1,<B ID=BOLD>"\0';

/** Copies an observation file with a formula, HTML and a path for its marker and receiver. */
export function writeHostileCopy(source, folder, name) {
  const text = gunzipSync(readFileSync(source))
    .toString('latin1')
    .replace(/^.{60}(?=MARKER NAME)/m, HOSTILE_MARKER.padEnd(60))
    .replace('SIM_RECEIVER'.padEnd(20), HOSTILE_RECEIVER.padEnd(20));
  writeFileSync(join(folder, name), text, 'latin1');
}
