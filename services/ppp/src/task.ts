// Runs on a worker thread.
import { gzipSync } from 'node:zlib';
import type { TaskOutcome } from '@skystack/bus';
import {
  readObservations,
  readSkyMap,
  resultOrRefusal,
  writeResidualCsv,
  type SourceFile,
} from '@skystack/formats';
import { mjdOfIsoDay } from '@skystack/geodesy';
import {
  columnsOf,
  gatherStationDay,
  loadProducts,
  plansFor,
  solveStationDay,
  type PppSettings,
  type ProductSet,
} from '@skystack/ppp';

export interface SolveTask {
  readonly day: string;
  readonly observations: readonly SourceFile[];
  readonly products: ProductSet<SourceFile>;
  readonly map?: SourceFile;
  readonly settings: PppSettings;
}

export interface SolveResult {
  readonly solutionJson: string;
  readonly gzippedResiduals: Uint8Array;
}

export default function solve({
  day,
  observations,
  products,
  map,
  settings,
}: SolveTask): TaskOutcome<SolveResult> {
  return resultOrRefusal(() => {
    const mjd = mjdOfIsoDay(day);
    const select = columnsOf(plansFor(settings.systems));
    const stationDay = gatherStationDay(
      observations.map((file) => readObservations(file, select)),
      mjd,
    );
    const { solution, residuals } = solveStationDay(
      stationDay,
      loadProducts(products, mjd, settings.systems),
      { settings, map: map && readSkyMap(map) },
    );
    return {
      solutionJson: `${JSON.stringify({ ...solution, pass: map ? 'corrected' : 'raw' }, null, 2)}\n`,
      gzippedResiduals: gzipSync(writeResidualCsv(residuals), { level: 3 }),
    };
  });
}
