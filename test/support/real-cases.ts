import { readdirSync } from 'node:fs';
import { readObservations } from '@skystack/formats';
import { localFrame, subtract, toGeodetic, toLocal } from '@skystack/geodesy';
import {
  describeProduct,
  gatherStationDay,
  loadProducts,
  selectProducts,
  withModelFiles,
} from '@skystack/ppp';
import { hasSharedData, sharedFile, sharedJson, sharedPath } from './shared-data';

export const CASES = hasSharedData ? sharedJson('cases.json') : [];

function catalogueOf(folder) {
  return readdirSync(sharedPath(folder)).flatMap((name) => {
    const file = sharedFile(`${folder}/${name}`);
    const entry = describeProduct(file);
    return entry ? [{ ...entry, ...file }] : [];
  });
}

export function loadCase(name, systems = ['G']) {
  const entry = CASES.find((candidate) => candidate.name === name);
  const observations = readObservations(
    sharedFile(entry.obs),
    (system, code) => systems.includes(system) && /^[LCPS]/.test(code),
  );
  const stationDay = gatherStationDay([observations]);
  const files = withModelFiles(
    selectProducts(catalogueOf(entry.products), stationDay.mjd),
    entry.antex.map(sharedFile),
    [sharedFile(entry.blq)],
  );
  return { ...entry, observations, stationDay, products: loadProducts(files, stationDay.mjd, systems) };
}

/** East, north and up from the reference to the position, in millimetres. */
export function offsetMillimetres(xyz, reference) {
  return toLocal(localFrame(toGeodetic(reference)), subtract(xyz, reference)).map((metres) => metres * 1000);
}

export function expectWithin(offsets, limits) {
  offsets.forEach((offset, axis) => expect(Math.abs(offset)).toBeLessThanOrEqual(limits[axis] ?? limits));
}
