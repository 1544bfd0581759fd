import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { Bus, inSharedMemory } from '@skystack/bus';
import { Database, insertIfNew, Prisma, together } from '@skystack/database';
import { storedFileSchema, type StoredFile } from '@skystack/events';
import { LRUCache } from 'lru-cache';

const FILES_KEPT = 4;
const KEPT_MILLISECONDS = 300_000;

/** The antenna files behind the solutions. The file store is only a cache, so each is copied once. */
@Injectable()
export class AntennaFileRepository {
  /** A network shares its antenna files, which would otherwise be fetched and unpacked for each export. */
  private readonly unpacked = new LRUCache<string, Uint8Array>({
    max: FILES_KEPT,
    ttl: KEPT_MILLISECONDS,
    ttlAutopurge: true,
    ignoreFetchAbort: true,
    fetchMethod: (hash): Promise<Uint8Array | undefined> => this.load(hash),
  });

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
  ) {}

  async record(jobId: string, files: readonly StoredFile[]): Promise<void> {
    const hashes = files.map(({ hash }) => hash);
    const kept = await this.database.rows<{ hash: string }>(
      together([
        insertIfNew('publisher_antenna_uses', { jobId, files }),
        Prisma.sql`SELECT hash FROM publisher_antenna_files WHERE hash = ANY(${hashes}::text[])`,
      ]),
    );
    for (const hash of hashes) if (!kept.some((row) => row.hash === hash)) await this.keep(hash);
  }

  /** Undefined for a solution whose worker did not name them. */
  async usedBy(jobId: string): Promise<StoredFile[] | undefined> {
    const row = (
      await this.database.rows<{
        files: unknown;
      }>`SELECT files FROM publisher_antenna_uses WHERE "jobId" = ${jobId}`
    ).at(0);
    return row ? storedFileSchema.array().parse(row.files) : undefined;
  }

  find(hash: string): Promise<Uint8Array | undefined> {
    return this.unpacked.fetch(hash);
  }

  private async load(hash: string): Promise<Uint8Array | undefined> {
    await this.keep(hash);
    const row = (
      await this.database.rows<{
        gzipped: Buffer;
      }>`SELECT gzipped FROM publisher_antenna_files WHERE hash = ${hash}`
    ).at(0);
    return row ? inSharedMemory(await promisify(gunzip)(row.gzipped)) : undefined;
  }

  private async keep(hash: string): Promise<void> {
    if ((await this.database.execute`SELECT FROM publisher_antenna_files WHERE hash = ${hash}`) > 0) return;
    const bytes = await this.bus.files.find(hash);
    if (!bytes) return;
    const gzipped = new Uint8Array(await promisify(gzip)(bytes));
    await this.database.client.publisherAntennaFile.createMany({
      data: { hash, gzipped },
      skipDuplicates: true,
    });
  }
}
