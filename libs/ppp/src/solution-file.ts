import {
  JsonValue,
  readDay,
  readEquipment,
  requireFormat,
  unpackWhole,
  type SourceFile,
} from '@skystack/formats';
import type { Solution } from './solution';

function checkFields(value: JsonValue, texts: readonly string[], numbers: readonly string[] = []): void {
  for (const key of texts) value.get(key).text();
  for (const key of numbers) value.get(key).number();
}

/** A published solution, or the output of `ppp --json`. The fields that analyses compute with are checked. */
export function readSolution(source: SourceFile): Solution {
  const file = unpackWhole(source);
  requireFormat(file, 'skystack-solution');
  const root = JsonValue.parse(file);
  checkFields(root, ['station', 'frame', 'analysisCentre']);
  readDay(root.get('day'));
  for (const key of ['xyz', 'sigmaEnu']) root.get('position').get(key).numbers(3);
  checkFields(root.get('phase'), [], ['used', 'rejected', 'mean', 'rms']);
  for (const node of root.get('troposphere').get('zenith').list()) {
    checkFields(node, ['time'], ['total', 'sigma']);
  }
  for (const node of root.get('troposphere').get('gradients').list()) {
    checkFields(node, ['time'], ['north', 'east']);
  }
  for (const warning of root.get('warnings').list()) checkFields(warning, ['code', 'message']);
  root.get('equipment').list().forEach(readEquipment);
  checkFields(root.get('epochs'), ['first', 'last']);
  root.get('normalEquations').optional((triangle) => triangle.list().map((entry) => entry.number()));
  root.get('correction').optional((correction) => {
    checkFields(correction, [], ['gain', 'weightedRmsBefore', 'weightedRmsAfter']);
  });
  return root.record() as unknown as Solution;
}
