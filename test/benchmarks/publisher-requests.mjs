// Runs on a thread with nothing else loaded. In the benchmark's own heap, each large answer set off a full garbage
// collection that took longer than the request.
import { execFileSync } from 'node:child_process';
import { parentPort } from 'node:worker_threads';

const CLIENTS = {
  async fetch(url, encoding) {
    const started = performance.now();
    const response = await fetch(url, { headers: { 'accept-encoding': encoding } });
    if (!response.ok) throw new Error(await response.text());
    const bytes = (await response.arrayBuffer()).byteLength;
    return { bytes, milliseconds: performance.now() - started };
  },
  curl(url, encoding) {
    const flags = ['-fsS', '--noproxy', '*', '--compressed', '-H', `accept-encoding: ${encoding}`];
    const seconds = execFileSync('curl', [...flags, '-o', '/dev/null', '-w', '%{time_total}', url]);
    return { milliseconds: 1000 * Number(seconds) };
  },
};

parentPort.on('message', async ({ urls, client, encoding }) => {
  const answers = [];
  for (const url of urls) answers.push(await CLIENTS[client](url, encoding));
  parentPort.postMessage(answers);
});
