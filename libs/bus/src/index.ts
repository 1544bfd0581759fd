export { Bus } from './bus';
export { On, OnCaughtUp, type Delivery } from './decorators';
export { contentHash, FileStore } from './file-store';
export { Ledger } from './ledger';
export { LOG, OPTIONS, startService, type RunningService, type ServiceEnvironment } from './service';
export { JobRunner, type TaskOutcome, type WorkerOptions } from './worker';
