// Runs on a worker thread.
import type { TaskOutcome } from '@skystack/bus';
import type { MapBuilt } from '@skystack/events';
import {
  readCodeMultipath,
  readResiduals,
  resultOrRefusal,
  writeSkyMap,
  type SourceFile,
} from '@skystack/formats';
import { buildMap, type MapSettings, type MapContext } from '@skystack/stacking';

export interface StackTask extends Pick<MapBuilt, 'leftOutDays'> {
  readonly residuals: readonly SourceFile[];
  readonly codeMultipath: readonly SourceFile[];
  readonly settings: MapSettings;
  readonly context: MapContext;
}

export interface StackResult extends Pick<MapBuilt, 'days' | 'inSample' | 'layers'> {
  readonly mapJson: string;
}

export default function stack({
  residuals,
  codeMultipath,
  settings,
  context,
  leftOutDays,
}: StackTask): TaskOutcome<StackResult> {
  return resultOrRefusal(() => {
    const map = buildMap(residuals.map(readResiduals), settings, {
      ...context,
      codeMultipath: codeMultipath.map(readCodeMultipath),
    });
    const layers = map.layers.map(({ signal, significant, validation, coverage }) => ({
      signal,
      significant,
      gain: validation?.gain ?? null,
      coverage,
    }));
    const mapJson = writeSkyMap({ ...map, provenance: { ...map.provenance, leftOutDays } });
    return { mapJson, days: map.days, inSample: map.inSample, layers };
  });
}
