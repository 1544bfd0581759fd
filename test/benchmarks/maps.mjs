// Scores every map method on days it never saw, and reruns the thesis's experiments.
// Prints the tables of docs/map-figures.md. The argument `real`, `simulated` or `subdaily` runs only those.
import { realTables } from './maps-real.mjs';
import { subdailyTables } from './maps-subdaily.mjs';
import { simulatedTables } from './maps-simulated.mjs';

const PARTS = { real: realTables, simulated: simulatedTables, subdaily: subdailyTables };

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[name]();
