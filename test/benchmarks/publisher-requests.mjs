// Runs on a thread with nothing else loaded. In the benchmark's own heap, each large answer set off a full garbage
// collection that took longer than the request.
import { execFileSync } from 'node:child_process';
import { parentPort } from 'node:worker_threads';

async function byFetch(url, headers) {
  const started = performance.now();
  const response = await fetch(url, { headers });
  if (!response.ok) throw new Error(await response.text());
  const bytes = (await response.arrayBuffer()).byteLength;
  return { bytes, milliseconds: performance.now() - started };
}

const CLIENTS = {
  fetch: byFetch,
  plain: (url) => byFetch(url, { 'accept-encoding': 'identity' }),
  curl(url) {
    const flags = ['-fsS', '--noproxy', '*', '--compressed', '-o', '/dev/null'];
    const report = execFileSync('curl', [...flags, '-w', '%{size_download} %{time_total}', url]);
    const [bytes, seconds] = String(report).split(' ').map(Number);
    return { bytes, milliseconds: 1000 * seconds };
  },
};

parentPort.on('message', async ({ urls, client }) => {
  const answers = [];
  for (const url of urls) answers.push(await CLIENTS[client](url));
  parentPort.postMessage(answers);
});
