// Usage: node test/benchmarks/publisher.mjs [serving] [alerts]. Linux only: it reads /proc.
import { alerts } from './alerts.mjs';
import { serving } from './publisher-serving.mjs';
import { machine } from './support.mjs';

const PARTS = { serving, alerts };

console.log(`SIMULATED stations, on ${machine()}`);
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
