// Runs on a worker thread.
import { gzipSync } from 'node:zlib';
import type { TaskOutcome } from '@skystack/bus';
import type { SolutionComputed } from '@skystack/events';
import {
  QUICK_DEFLATE,
  readObservations,
  readSkyMap,
  residualCsvBytes,
  resultOrRefusal,
  writeCodeMultipath,
  writeCompactResiduals,
  type EquipmentInterval,
  type SourceFile,
} from '@skystack/formats';
import { mjdOfIsoDay } from '@skystack/geodesy';
import { columnsOf, plansFor } from '@skystack/gnss';
import { correctRinex, solveStationDay } from '@skystack/ppp';
import { loadProducts, type DayProducts, type ProductSet } from '@skystack/products';
import { hasPositionStep, isSerious, subDailyCsv, type PppSettings } from '@skystack/solutions';
import { gatherStationDay, withHistory } from '@skystack/stations';

export interface SolveTask {
  /** As ingest names it, which may be longer than the files do. */
  readonly station: string;
  readonly day: string;
  readonly history: readonly EquipmentInterval[] | null;
  readonly observations: readonly SourceFile[];
  readonly products: ProductSet<SourceFile>;
  /** The same for the same products. */
  readonly productsHash: string;
  readonly map?: SourceFile;
  readonly settings: PppSettings;
  readonly correctedRinex?: boolean;
  readonly compactResiduals?: boolean;
}

export type OutputName = 'solution' | 'residuals' | 'codeMultipath' | 'subDaily' | 'correctedRinex';

export interface SolveResult extends Pick<
  SolutionComputed,
  'xyz' | 'phaseRms' | 'seriousWarnings' | 'positionSteps' | 'subDailyScatterEnu'
> {
  readonly outputs: Partial<Record<OutputName, string | Uint8Array>>;
}

/** Jobs come day by day, so the next one most likely has the same products. */
let parsed: { key: string; products: DayProducts } | undefined;

const gzipped = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, QUICK_DEFLATE);

export default function solve(task: SolveTask): TaskOutcome<SolveResult> {
  const { station, day, history, observations, productsHash, settings } = task;
  return resultOrRefusal(() => {
    const mjd = mjdOfIsoDay(day);
    const map = task.map && readSkyMap(task.map);
    const select = columnsOf(plansFor(settings.systems), !map || settings.weighting === 'snr');
    const observed = {
      ...gatherStationDay(
        observations.map((file) => readObservations(file, select)),
        mjd,
      ),
      station,
    };
    const stationDay = history ? withHistory(observed, history) : observed;
    const key = [productsHash, day, settings.systems].join();
    if (parsed?.key !== key) parsed = { key, products: loadProducts(task.products, mjd, settings.systems) };
    const { products } = parsed;
    const { solution, residuals, codeMultipath } = solveStationDay(stationDay, products, {
      settings,
      map,
      codeMultipath: !map,
    });
    const rinex =
      map && task.correctedRinex
        ? resultOrRefusal(() =>
            correctRinex(observations, stationDay, products, map, {
              mapName: task.map?.name ?? '',
              position: solution.position.xyz,
            }),
          )
        : undefined;
    const warnings =
      rinex && 'refusal' in rinex
        ? [
            ...solution.warnings,
            { code: 'corrected-rinex-missing', message: `no corrected RINEX is written: ${rinex.refusal}` },
          ]
        : solution.warnings;
    const serious = warnings.filter(isSerious);
    return {
      xyz: solution.position.xyz,
      phaseRms: solution.phase.rms,
      seriousWarnings: serious.length > 0 ? serious : undefined,
      positionSteps: hasPositionStep(solution) ? solution.positionSteps : undefined,
      subDailyScatterEnu: solution.subDaily?.scatterEnu,
      outputs: {
        solution: `${JSON.stringify({ ...solution, warnings, pass: map ? 'corrected' : 'raw' }, null, 2)}\n`,
        residuals: task.compactResiduals
          ? writeCompactResiduals(residuals)
          : gzipped(residualCsvBytes(residuals)),
        ...(codeMultipath && { codeMultipath: writeCodeMultipath(codeMultipath) }),
        ...(solution.subDaily && { subDaily: subDailyCsv(solution.subDaily) }),
        ...(rinex && 'result' in rinex && { correctedRinex: gzipped(rinex.result.bytes) }),
      },
    };
  });
}
