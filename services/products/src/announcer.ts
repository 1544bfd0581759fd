import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Bus, contentHash, Ledger, LOG, OPTIONS } from '@skystack/bus';
import { ProductsMissing, ProductsReady } from '@skystack/events';
import { Poller, type FoundFile } from '@skystack/folders';
import { InputError, resultOrRefusal } from '@skystack/formats';
import { mjdOfIsoDay } from '@skystack/geodesy';
import {
  filesOf,
  mapProductSet,
  mayConcernDay,
  selectProducts,
  withModelFiles,
  type ProductKind,
  type ProductSet,
} from '@skystack/ppp';
import type { Logger } from '@skystack/telemetry';
import { WANTED_DAYS, type ProductsOptions } from './options';
import { ProductFolder, type Listing, type LocalProduct } from './product-folder';

/** What was last announced for a day; both are empty before that. */
export interface WantedDay {
  readonly readyHash: string;
  readonly missingReason: string;
}

/** Announces the products of each day that has observations, and again whenever the best choice changes. */
@Injectable()
export class Announcer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly poller = new Poller((stopping) => this.announceChanges(stopping));
  private listingHash = '';
  /** Days dealt with since the folder last changed. */
  private readonly settled = new Set<string>();

  constructor(
    private readonly bus: Bus,
    private readonly folder: ProductFolder,
    @Inject(WANTED_DAYS) private readonly days: Ledger<WantedDay>,
    @Inject(OPTIONS) private readonly options: ProductsOptions,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    if (!this.options.watch) return;
    this.poller.repeat(this.options.watch.interval, (error) => {
      this.log.error({ err: error }, 'cannot scan the product folder');
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.poller.stop();
  }

  async want(day: string): Promise<void> {
    if (!this.days.get(day)) await this.days.set(day, { readyHash: '', missingReason: '' });
  }

  async announceNewDays(): Promise<void> {
    if (this.days.keys().some((day) => !this.settled.has(day))) await this.poller.run();
  }

  private async announceChanges(stopping: AbortSignal): Promise<void> {
    const listing = await this.folder.list();
    const listingHash = contentHash(JSON.stringify(listing));
    if (listingHash !== this.listingHash) this.settled.clear();
    this.listingHash = listingHash;
    for (const day of this.days.keys().filter((wanted) => !this.settled.has(wanted))) {
      if (stopping.aborted) return;
      await this.announce(day, await this.choose(listing, mjdOfIsoDay(day)));
      this.settled.add(day);
    }
  }

  private async choose(listing: Listing, mjd: number): Promise<ProductSet<LocalProduct> | string> {
    const describeAll = async (files: readonly FoundFile[]): Promise<(LocalProduct | undefined)[]> => {
      const products = [];
      for (const file of files) products.push(await this.folder.describe(file));
      return products;
    };
    const catalogue = (
      await describeAll(listing.folder.filter(({ name }) => mayConcernDay(name, mjd)))
    ).filter((product) => product !== undefined);
    const [antex, loading] = [await describeAll(listing.antex), await describeAll(listing.loading)];
    const outcome = resultOrRefusal(() => {
      const set = withModelFiles(
        selectProducts(catalogue, mjd),
        ofKind(antex, listing.antex, 'antex'),
        ofKind(loading, listing.loading, 'loading'),
      );
      if (set.antex.length === 0) {
        throw new InputError('no ANTEX file is named, and none is among the products');
      }
      return set;
    });
    return 'result' in outcome ? outcome.result : outcome.refusal;
  }

  private async announce(day: string, choice: ProductSet<LocalProduct> | string): Promise<void> {
    const last = this.days.get(day);
    if (typeof choice === 'string') {
      // Products once stored stay good when their folder is cleared.
      if (last?.readyHash || last?.missingReason === choice) return;
      await this.bus.publish(ProductsMissing, { day, reason: choice });
      await this.days.set(day, { readyHash: '', missingReason: choice });
      this.log.info({ day, reason: choice }, 'products missing');
      return;
    }
    const products = mapProductSet(choice, ({ hash, name }) => ({ hash, name }));
    const readyHash = contentHash(JSON.stringify(products));
    if (last?.readyHash === readyHash) return;
    for (const file of filesOf(choice)) await this.folder.store(file);
    await this.bus.publish(ProductsReady, { day, products });
    await this.days.set(day, { readyHash, missingReason: '' });
    this.log.info({ day, orbits: products.orbits[0].name }, 'products ready');
  }
}

function ofKind(
  products: readonly (LocalProduct | undefined)[],
  files: readonly FoundFile[],
  kind: ProductKind,
): LocalProduct[] {
  return products.map((product, index) => {
    if (product?.kind === kind) return product;
    throw new InputError(
      product?.problem ?? `${files[index].name} is no ${kind === 'antex' ? 'ANTEX' : 'BLQ'} file`,
    );
  });
}
