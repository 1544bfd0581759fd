// Runs on a worker thread.
import type { TaskOutcome } from '@skystack/bus';
import { readResidualCsv, resultOrRefusal, writeSkyMap, type SourceFile } from '@skystack/formats';
import { buildMap, type MapSettings, type Provenance } from '@skystack/stacking';

export interface StackTask {
  readonly residuals: readonly SourceFile[];
  readonly settings: MapSettings;
  readonly provenance: Provenance;
}

export interface StackResult {
  readonly mapJson: string;
  readonly days: readonly string[];
}

export default function stack({ residuals, settings, provenance }: StackTask): TaskOutcome<StackResult> {
  return resultOrRefusal(() => {
    const map = buildMap(residuals.map(readResidualCsv), settings, provenance);
    return { mapJson: writeSkyMap(map), days: map.days };
  });
}
