// Runs on a thread, so that reading the feed does not delay the clock of the requests.
import { once } from 'node:events';
import { get } from 'node:http';
import { parentPort, workerData } from 'node:worker_threads';

const { url, count } = workerData;
const delays = [];
const received = Array(count).fill(0);

for (let index = 0; index < count; index++) {
  const [response] = await once(get(url, { agent: false }), 'response');
  let rest = '';
  response.on('error', () => undefined);
  response.setEncoding('utf8').on('data', (text) => {
    const frames = (rest + text).split('\n\n');
    rest = frames.pop();
    for (const [, sentAt] of frames.join().matchAll(/sent at (\d+)/g)) {
      received[index]++;
      delays.push(Date.now() - Number(sentAt));
    }
  });
}
parentPort.on('message', () => parentPort.postMessage({ received, delays }));
parentPort.postMessage('connected');
