import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/client';
import { migrate } from './migrate';

/** A service's connection pool. Nest closes it when the application shuts down. */
export class Database {
  private constructor(readonly client: PrismaClient) {}

  /** Brings the schema up to date first. */
  static async open(databaseUrl: string): Promise<Database> {
    await migrate(databaseUrl);
    const pool = { connectionString: databaseUrl, max: 4, keepAlive: true, connectionTimeoutMillis: 10_000 };
    // Prisma's 2 and 5 s are soon over on a machine that is busy with solutions.
    const transactionOptions = { maxWait: 30_000, timeout: 60_000 };
    return new Database(new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions }));
  }

  /** Rejects unless PostgreSQL answers. */
  async check(): Promise<void> {
    await this.client.$queryRaw`SELECT 1`.catch((error: unknown) => {
      throw new Error(
        `PostgreSQL does not answer: ${(error as Error).message.trim().replace(/^[^]*\n/, '')}`,
      );
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.$disconnect();
  }
}
