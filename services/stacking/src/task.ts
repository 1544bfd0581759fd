// Runs on a worker thread.
import type { TaskOutcome } from '@skystack/bus';
import type { MapBuilt } from '@skystack/events';
import { readResidualCsv, resultOrRefusal, writeSkyMap, type SourceFile } from '@skystack/formats';
import { buildMap, type MapSettings, type MapContext } from '@skystack/stacking';

export interface StackTask {
  readonly residuals: readonly SourceFile[];
  readonly settings: MapSettings;
  readonly context: MapContext;
}

export interface StackResult extends Pick<MapBuilt, 'days' | 'inSample' | 'layers'> {
  readonly mapJson: string;
}

export default function stack({ residuals, settings, context }: StackTask): TaskOutcome<StackResult> {
  return resultOrRefusal(() => {
    const map = buildMap(residuals.map(readResidualCsv), settings, context);
    const layers = map.layers.map(({ signal, significant, validation, coverage }) => ({
      signal,
      significant,
      gain: validation?.gain ?? null,
      coverage,
    }));
    return { mapJson: writeSkyMap(map), days: map.days, inSample: map.inSample, layers };
  });
}
