export { Database } from './database';
export { keepLatest } from './keep-latest';
export { migrate } from './migrate';
export { Prisma } from './generated/client';
