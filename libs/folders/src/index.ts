export { fileErrorReason } from './file-error';
export { findFile, listFiles, type FoundFile } from './list-files';
export { isSettled, Poller, type Watch } from './poller';
export { writeAtomically } from './write-atomically';
