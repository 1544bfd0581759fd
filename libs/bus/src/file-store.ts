import { createHash } from 'node:crypto';
import type { ObjectStore } from '@nats-io/obj';
import type { StoredFile } from '@skystack/events';

export function contentHash(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Files travel by the hash of their content, so a worker needs nothing but a NATS address. */
export class FileStore {
  constructor(private readonly objects: ObjectStore) {}

  async put(name: string, content: string | Uint8Array): Promise<StoredFile> {
    const hash = contentHash(content);
    if (!(await this.has(hash))) {
      await this.objects.putBlob(
        { name: hash },
        typeof content === 'string' ? Buffer.from(content) : content,
      );
    }
    return { hash, name };
  }

  async has(hash: string): Promise<boolean> {
    return (await this.objects.info(hash)) !== null;
  }

  /** One after another: many large downloads at once would make the server drop the connection as too slow. */
  async getAll(files: readonly StoredFile[]): Promise<{ name: string; bytes: Uint8Array }[]> {
    const fetched = [];
    for (const file of files) fetched.push(await this.get(file));
    return fetched;
  }

  async get({ hash, name }: StoredFile): Promise<{ name: string; bytes: Uint8Array }> {
    const bytes = await this.objects.getBlob(hash);
    if (!bytes) throw new Error(`${name} (${hash}) is not in the object store`);
    return { name, bytes };
  }
}
