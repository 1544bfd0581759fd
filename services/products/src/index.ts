import { Bus, startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { FACTS } from '@skystack/events';
import { Announcer } from './announcer';
import { FactsController } from './facts.controller';
import { DESCRIBED_FILES, WANTED_DAYS, type ProductsOptions } from './options';
import { ProductFolder } from './product-folder';

export type { ProductsOptions };

export function startProducts(
  environment: ServiceEnvironment,
  options: ProductsOptions,
): Promise<RunningService> {
  return startService(environment, {
    name: 'products',
    options,
    subscription: { stream: FACTS },
    controllers: [FactsController],
    providers: [
      Announcer,
      ProductFolder,
      { provide: DESCRIBED_FILES, inject: [Bus], useFactory: (bus: Bus) => bus.ledger('products-files') },
      { provide: WANTED_DAYS, inject: [Bus], useFactory: (bus: Bus) => bus.ledger('products-days') },
    ],
  });
}
