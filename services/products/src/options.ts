import type { Watch } from '@skystack/folders';

export interface ProductsOptions {
  readonly folder: string;
  /** Never searched, even if they lie inside the folder. */
  readonly skippedFolders: readonly string[];
  /** Where a list is empty, the files of that kind in the folder serve. */
  readonly antexFiles: readonly string[];
  readonly loadingFiles: readonly string[];
  /** Without it, the folder is read at the start and when a new day is observed. */
  readonly watch?: Watch;
}

export const DESCRIBED_FILES = Symbol('described files');
export const WANTED_DAYS = Symbol('wanted days');
