import { InputError, type Antex, type AntexEntry, type Equipment } from '@skystack/formats';
import { listed } from '../report';

/** The calibration methods under which maps are exported. */
export const SEPARATE_METHOD = 'SKYSTACK MAP';
export const MERGED_METHOD = 'SKYSTACK MERGED';

/** SINEX and some calibration files keep only the last five characters of a serial number. */
export function sameSerial(calibrated: string, installed: string): boolean {
  return [installed, installed.slice(-5)].some((serial) => serial.toUpperCase() === calibrated.toUpperCase());
}

/** A calibration under the station's name, else by serial number, else the type mean; then the same without radome. */
export function findReceiverAntenna(
  files: readonly Antex[],
  { antennaType, radome, antennaSerial }: Equipment,
  station: string,
): AntexEntry {
  if (antennaType === '') throw new InputError('the header names no antenna (ANT # / TYPE)');
  // A separate map has no offsets: taken for the antenna, it would cost 10 cm.
  const ofType = files
    .toReversed()
    .flatMap(({ entries }) =>
      entries.filter(({ type, method }) => type === antennaType && method !== SEPARATE_METHOD),
    );
  for (const wanted of [radome, 'NONE']) {
    const candidates = ofType.filter((entry) => entry.radome === wanted);
    const entry =
      candidates.find(
        ({ serial }) => serial === station || (serial !== '' && sameSerial(serial, antennaSerial)),
      ) ?? candidates.find(({ serial }) => serial === '');
    if (entry) return entry;
  }
  throw new InputError(
    `the antenna ${antennaType} ${radome} is not in ${listed(files.map(({ fileName }) => fileName))}`,
  );
}
