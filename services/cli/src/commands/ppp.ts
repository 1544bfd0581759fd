import { basename } from 'node:path';
import {
  InputError,
  readObservations,
  resultOrRefusal,
  unpack,
  writeResidualCsv,
  type SourceFile,
} from '@skystack/formats';
import { gpsSecondsOfMjd, SECONDS_PER_DAY } from '@skystack/geodesy';
import {
  columnsOf,
  describeProduct,
  gatherStationDay,
  loadProducts,
  mayConcernDay,
  plansFor,
  readMapFor,
  selectProducts,
  solveStationDay,
  unreadableProduct,
  withModelFiles,
  type ProductEntry,
  type ProductSet,
} from '@skystack/ppp';
import { listFolder, readSource, readSources, writeOutput } from '../files';
import { checkedPppSettings, givenPppSettings, usable, type PppFlags } from '../options';
import { solutionText } from '../output/solution-text';
import { printResult } from '../output/table';

interface Flags extends PppFlags {
  readonly products: string;
  readonly antex: string[];
  readonly blq?: string[];
  readonly map?: string;
  readonly residuals?: string;
  readonly day?: number;
  readonly json?: boolean;
}

export async function ppp(paths: string[], flags: Flags): Promise<void> {
  const settings = usable(() => checkedPppSettings(givenPppSettings(flags)));
  const select = columnsOf(plansFor(settings.systems));
  const stationDay = gatherStationDay(
    (await readSources(paths)).map((file) => readObservations(file, select)),
    flags.day,
  );
  const readModels = (models: string[] = []): Promise<SourceFile[]> =>
    Promise.all(models.map((path) => readSource(path, basename(path))));
  const files = withModelFiles(
    await findProducts(flags.products, stationDay.mjd),
    await readModels(flags.antex),
    await readModels(flags.blq),
  );
  const map = flags.map === undefined ? undefined : readMapFor(stationDay, await readSource(flags.map));

  const { solution, residuals } = solveStationDay(
    stationDay,
    loadProducts(files, stationDay.mjd, settings.systems),
    { settings, map },
  );
  if (flags.residuals !== undefined) await writeOutput(flags.residuals, writeResidualCsv(residuals));
  printResult(flags.json, solution, () => solutionText(solution));
}

async function findProducts(folder: string, mjd: number): Promise<ProductSet<SourceFile>> {
  const noon = gpsSecondsOfMjd(mjd + 0.5);
  const catalogue: (ProductEntry & SourceFile)[] = [];
  for (const { path, name } of (await listFolder(folder)).filter((file) => mayConcernDay(file.name, mjd))) {
    try {
      // Unpacked once, for the choice and for the solution; files of other days are let go.
      const file = unpack(await readSource(path, name));
      const entry = describeProduct(file);
      if (entry && entry.start < noon + 2 * SECONDS_PER_DAY && entry.end > noon - 2 * SECONDS_PER_DAY) {
        catalogue.push({ ...entry, ...file });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      catalogue.push({ ...unreadableProduct(name, error.message), bytes: new Uint8Array() });
    }
  }
  const outcome = resultOrRefusal(() => selectProducts(catalogue, mjd));
  if ('refusal' in outcome) throw new InputError(outcome.refusal, folder);
  return outcome.result;
}
