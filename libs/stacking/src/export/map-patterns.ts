import type { SkyMap } from '@skystack/formats';
import { sampleBilinear, type GridShape } from '@skystack/geodesy';
import { resample } from '../resample';
import { codesOfPair, pairLayers, spreadOverFrequencies, type PairLayer } from './frequencies';
import type { ExportOptions } from './options';
import { fitProfile } from './profile';
import type { ProgramReader } from './readers';

/** A map as an antenna file holds it. */
export interface MapPatterns {
  readonly grid: GridShape;
  /** The true azimuth of the grid's north. */
  readonly turnDegrees: number;
  /** The frequencies of the layers that it carries. */
  readonly needed: ReadonlySet<string>;
  /** By frequency code: those, and the others that share a first frequency with them. */
  readonly values: ReadonlyMap<string, Float64Array>;
}

export function mapPatterns(
  map: SkyMap,
  grid: GridShape,
  { mergeInto, split }: ExportOptions,
  reader?: ProgramReader,
): MapPatterns {
  const turnDegrees =
    mergeInto && reader?.turnsAntenna !== false ? (map.equipment?.orientationDegrees ?? 0) : 0;
  const onGrid = ({ layer }: PairLayer): Float64Array => {
    if (reader && 'assumedZenithStepDegrees' in reader.grid) return fitProfile(layer, map.grid, grid);
    const own = { ...map.grid, values: layer.values };
    const turned = turnDegrees === 0 ? own : { ...own, values: sampleBilinear(own, map.grid, turnDegrees) };
    return resample(turned, grid);
  };
  const carried = pairLayers(map).filter(({ plan }) =>
    codesOfPair(plan).every((code) => reader?.codes.test(code) ?? true),
  );
  return {
    grid,
    turnDegrees,
    needed: new Set(carried.flatMap(({ plan }) => codesOfPair(plan))),
    values: spreadOverFrequencies(
      carried.map((pair) => ({ plan: pair.plan, values: onGrid(pair) })),
      split,
    ),
  };
}
