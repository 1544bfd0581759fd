import { Bus, Ledger, startService, type RunningService, type ServiceEnvironment } from '@skystack/bus';
import { FolderScanner, type IngestOptions, type SeenFile } from './folder-scanner';

export type { IngestOptions };

export interface RunningIngest extends RunningService {
  /** Reads the folder now. */
  scan(): Promise<void>;
}

export async function startIngest(
  environment: ServiceEnvironment,
  options: IngestOptions,
): Promise<RunningIngest> {
  const service = await startService(environment, {
    name: 'ingest',
    options,
    providers: [
      FolderScanner,
      {
        provide: Ledger,
        inject: [Bus],
        useFactory: (bus: Bus): Promise<Ledger<SeenFile>> => bus.ledger('ingest-files'),
      },
    ],
  });
  return { ...service, scan: () => service.application.get(FolderScanner).scan() };
}
