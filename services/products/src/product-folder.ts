import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { Inject, Injectable } from '@nestjs/common';
import { Bus, contentHash, Ledger, OPTIONS } from '@skystack/bus';
import type { StoredFile } from '@skystack/events';
import { fileErrorReason, findFile, isSettled, listFiles, type FoundFile } from '@skystack/folders';
import { describeProduct, unreadableProduct, type ProductEntry } from '@skystack/ppp';
import { DESCRIBED_FILES, type ProductsOptions } from './options';

export interface LocalProduct extends ProductEntry {
  readonly path: string;
  readonly hash: string;
}

export interface DescribedFile {
  readonly stamp: string;
  /** Absent for a file that is no product. */
  readonly product?: LocalProduct;
}

export interface Listing {
  readonly folder: readonly FoundFile[];
  readonly antex: readonly FoundFile[];
  readonly loading: readonly FoundFile[];
}

/** The local product files. Each is parsed once, and again only when it changes. */
@Injectable()
export class ProductFolder {
  constructor(
    private readonly bus: Bus,
    @Inject(DESCRIBED_FILES) private readonly described: Ledger<DescribedFile>,
    @Inject(OPTIONS) private readonly options: ProductsOptions,
  ) {}

  async list(): Promise<Listing> {
    const { folder, skippedFolders, antexFiles, loadingFiles, watch } = this.options;
    const named = (paths: readonly string[]): Promise<FoundFile[]> =>
      Promise.all(paths.map((path) => findFile(path, basename(path))));
    const files = await listFiles(folder, skippedFolders);
    return {
      folder: files.filter((file) => isSettled(file, watch)),
      antex: await named(antexFiles),
      loading: await named(loadingFiles),
    };
  }

  async describe({ path, name, stamp }: FoundFile): Promise<LocalProduct | undefined> {
    const known = this.described.get(path);
    if (known?.stamp === stamp) return known.product && { ...known.product, name };
    const product = await readFile(path).then(
      (bytes) => {
        const entry = describeProduct({ name, bytes });
        return entry && { ...entry, path, hash: contentHash(bytes) };
      },
      (error: unknown) => ({
        ...unreadableProduct(name, `${name}: ${fileErrorReason(error)}`),
        path,
        hash: '',
      }),
    );
    await this.described.set(path, { stamp, product });
    return product;
  }

  async store({ name, path, hash }: LocalProduct): Promise<StoredFile> {
    if (await this.bus.files.has(hash)) return { hash, name };
    const bytes = await readFile(path);
    if (contentHash(bytes) !== hash) throw new Error(`${path} changed while it was being read`);
    return this.bus.files.put(name, bytes);
  }
}
