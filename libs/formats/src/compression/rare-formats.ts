// Loaded when first needed, since that takes as long as reading a day's orbits.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Zip from 'fflate';
import type * as Bzip2 from 'seek-bzip';

export const loadZip = (): typeof Zip => require('fflate') as typeof Zip;
export const loadBzip2 = (): typeof Bzip2 => require('seek-bzip') as typeof Bzip2;
