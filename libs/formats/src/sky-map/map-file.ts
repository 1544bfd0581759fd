import { azimuthCount, mjdOfIsoDay, type GridShape } from '@skystack/geodesy';
import { unpackWhole, type SourceFile } from '../compression/unpack';
import { requireFormat } from '../detect';
import { JsonValue } from '../text/json-value';
import { INTERPOLATIONS, type MapLayer, type SkyMap } from './types';

export const MAP_FORMAT_VERSION = 1;

/** JSON, with lengths rounded to the micrometre. */
export function writeSkyMap(map: SkyMap): string {
  const text = JSON.stringify(
    { format: 'skystack-map', version: MAP_FORMAT_VERSION, ...map },
    (_, value: unknown) =>
      value instanceof Float64Array ? Array.from(value, (entry) => Math.round(entry * 1e6) / 1e6) : value,
  );
  return `${text}\n`;
}

export function readSkyMap(source: SourceFile): SkyMap {
  const file = unpackWhole(source);
  requireFormat(file, 'skystack-map');
  const root = JsonValue.parse(file);
  const version = root.get('version');
  if (version.number() !== MAP_FORMAT_VERSION) {
    version.fail(`is ${version.number()}, and this Skystack reads version ${MAP_FORMAT_VERSION}`);
  }
  const grid = readGrid(root.get('grid'));
  return {
    station: root.get('station').text(),
    day: root.get('day').optional(readDay),
    days: root.get('days').list().map(readDay),
    missingDays: root.get('missingDays').list().map(readDay),
    equipment: root.get('equipment').optional((value) => value.text()),
    method: root.get('method').text(),
    interpolation: root.get('interpolation').oneOf(INTERPOLATIONS),
    grid,
    layers: root
      .get('layers')
      .list()
      .map((layer) => readLayer(layer, azimuthCount(grid) * grid.zenithCount)),
  };
}

function readDay(value: JsonValue): string {
  return Number.isNaN(mjdOfIsoDay(value.text()))
    ? value.fail('must be a date like 2011-10-09')
    : value.text();
}

function readGrid(value: JsonValue): GridShape {
  const grid = {
    azimuthStepDegrees: value.get('azimuthStepDegrees').number(),
    zenithStepDegrees: value.get('zenithStepDegrees').number(),
    firstZenithDegrees: value.get('firstZenithDegrees').number(),
    zenithCount: value.get('zenithCount').number(),
  };
  const closes =
    Math.abs(azimuthCount(grid) * grid.azimuthStepDegrees - 360) < 1e-6 && grid.azimuthStepDegrees > 0;
  const hasRings = grid.zenithStepDegrees > 0 && Number.isInteger(grid.zenithCount) && grid.zenithCount > 0;
  return closes && hasRings ? grid : value.fail('is not a regular grid on the sky');
}

function readLayer(layer: JsonValue, nodes: number): MapLayer {
  return {
    signal: layer.get('signal').text(),
    values: layer.get('values').numbers(nodes),
    counts: layer.get('counts').numbers(nodes),
    deviations: layer.get('deviations').numbers(nodes),
    minima: layer.get('minima').numbers(nodes),
    maxima: layer.get('maxima').numbers(nodes),
  };
}
