// The ppp service's own task on a thread like the service's, timed inside that thread.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { ROOT } from '../../scripts/workspace.mjs';
import { library, median } from './support.mjs';

const WARMING_JOBS = 20;

function taskOf(files, systems) {
  const [ppp, formats, geodesy] = ['ppp', 'formats', 'geodesy'].map(library);
  const read = (path) => ({ name: basename(path), bytes: readFileSync(path) });
  const observations = [read(files.observations)];
  const { station, mjd } = ppp.gatherStationDay(observations.map((file) => formats.readObservations(file)));
  const catalogue = files.products.map(read).map((file) => ({ ...ppp.describeProduct(file), ...file }));
  return {
    station,
    day: geodesy.isoDayOfMjd(mjd),
    history: null,
    observations,
    products: ppp.withModelFiles(ppp.selectProducts(catalogue, mjd), [read(files.antex)], [read(files.blq)]),
    productsHash: '',
    settings: ppp.resolvePppSettings({ systems, ambiguities: 'float' }),
  };
}

/** A worker that has parsed the day's products. Each measurement is the median of three jobs. */
export async function warmWorker(files, systems) {
  const bus = library('bus');
  bus.tuneProcess();
  bus.tuneForJobs();
  const worker = new Worker(new URL(import.meta.url), {
    workerData: taskOf(files, systems),
    resourceLimits: bus.THREAD_LIMITS,
  });
  const job = async () => (worker.postMessage(null), (await once(worker, 'message'))[0]);
  for (let count = 0; count < WARMING_JOBS; count++) await job();
  return {
    seconds: async () => median([await job(), await job(), await job()]),
    stop: () => worker.terminate(),
  };
}

if (!isMainThread) {
  const solve = createRequire(import.meta.url)(join(ROOT, 'dist/ppp-service/task.js')).default;
  parentPort.on('message', () => {
    const started = performance.now();
    const { refusal } = solve(workerData);
    if (refusal) throw new Error(refusal);
    parentPort.postMessage((performance.now() - started) / 1000);
  });
}
