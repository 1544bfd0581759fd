import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/client';
import { migrate } from './migrate';

/** A service's connection pool. Nest closes it when the application shuts down. */
export class Database {
  private constructor(readonly client: PrismaClient) {}

  /** Brings the schema up to date first. */
  static async open(databaseUrl: string): Promise<Database> {
    await migrate(databaseUrl);
    return new Database(
      new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl, max: 4 }) }),
    );
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client.$disconnect();
  }
}
