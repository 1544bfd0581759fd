import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dataPath, library } from './support.mjs';

const { readObservations, unpack } = library('formats');
const { gpsSecondsOfMjd, isoTimeOfGpsSeconds } = library('geodesy');

const unpacked = (path) => unpack({ name: basename(path), bytes: readFileSync(dataPath(path)) });
const digit = (value) => (value === 0 ? ' ' : String(value));

/** The RINEX 3 text of a Hatanaka file, with every system and signal: RTKLIB cannot read it compacted. */
function expanded(file) {
  const { times, tracks, observationCodes, originMjd } = readObservations(file);
  const epochs = Array.from(times, () => []);
  for (const [satellite, track] of tracks) {
    const columns = observationCodes.get(satellite[0]).map((code) => track.columns.get(code));
    track.epochs.forEach((epoch, row) => {
      const fields = columns.map(({ values, flags }) =>
        Number.isNaN(values[row])
          ? ' '.repeat(16)
          : values[row].toFixed(3).padStart(14) + digit(flags[row] & 15) + digit(flags[row] >> 4),
      );
      epochs[epoch].push((satellite + fields.join('')).trimEnd());
    });
  }
  const header = file.bytes
    .toString('latin1', 0, file.bytes.indexOf('END OF HEADER') + 13)
    .split('\n')
    .slice(2);
  const body = epochs.flatMap((records, epoch) => {
    const time = isoTimeOfGpsSeconds(gpsSecondsOfMjd(originMjd) + times[epoch]).replace(/[-T:]/g, ' ');
    return [`> ${time}.0000000  0${String(records.length).padStart(3)}`, ...records];
  });
  return Buffer.from(`${[...header, ...body].join('\n')}\n`, 'latin1');
}

/** Writes a case's files unpacked, under the names that RTKLIB and its configuration expect. */
export function unpackCase({ obs, products, antex, blq }, folder) {
  mkdirSync(join(folder, 'products'), { recursive: true });
  const write = (name, bytes) => (writeFileSync(join(folder, name), bytes), join(folder, name));
  const broadcast = `${obs.split('/')[0]}/broadcast`;
  // Each file but the first loses its header. RTKLIB takes the first entry that fits, so the latest file goes first.
  const antennas = antex.toReversed().map((path, index) => {
    const { bytes } = unpacked(path);
    return index === 0 ? bytes : bytes.subarray(bytes.indexOf('\n', bytes.indexOf('END OF HEADER')) + 1);
  });
  return {
    folder,
    observations: write(basename(obs).replace('.crx.gz', '.rnx'), expanded(unpacked(obs))),
    broadcast: write('broadcast.rnx', unpacked(`${broadcast}/${readdirSync(dataPath(broadcast))[0]}`).bytes),
    products: readdirSync(dataPath(products)).map((name) =>
      write(
        `products/${name.replace(/\.\w+\.gz$/, (ending) => ending.slice(0, -3).toLowerCase())}`,
        unpacked(`${products}/${name}`).bytes,
      ),
    ),
    antex: write('all.atx', Buffer.concat(antennas)),
    blq: write('FES2004.BLQ', unpacked(blq).bytes),
  };
}
