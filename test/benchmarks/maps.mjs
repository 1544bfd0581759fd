// Scores every map method on days it never saw, and reruns the thesis's experiments.
// Prints the tables of docs/map-figures.md. The argument `real` or `simulated` runs only those.
import { realTables } from './maps-real.mjs';
import { simulatedTables } from './maps-simulated.mjs';

if (process.argv[2] !== 'simulated') realTables();
if (process.argv[2] !== 'real') simulatedTables();
