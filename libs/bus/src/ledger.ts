import type { KV } from '@nats-io/kv';
import { contentHash } from './file-store';

/** A service's own small memory, kept in a NATS key-value bucket and mirrored in the process. One writer only. */
export class Ledger<Value> {
  private constructor(
    private readonly bucket: KV,
    private readonly mirror: Map<string, Value>,
  ) {}

  static async load<Value>(bucket: KV): Promise<Ledger<Value>> {
    const keys: string[] = [];
    for await (const key of await bucket.keys()) keys.push(key);
    const mirror = new Map<string, Value>();
    for (const key of keys) {
      const entry = await bucket.get(key);
      if (entry?.operation === 'PUT') mirror.set(...entry.json<[string, Value]>());
    }
    return new Ledger(bucket, mirror);
  }

  keys(): string[] {
    return [...this.mirror.keys()].sort();
  }

  get(key: string): Value | undefined {
    return this.mirror.get(key);
  }

  // Keys may hold any text, and bucket keys may not.
  async set(key: string, value: Value): Promise<void> {
    await this.bucket.put(contentHash(key), JSON.stringify([key, value]));
    this.mirror.set(key, value);
  }

  async delete(key: string): Promise<void> {
    await this.bucket.delete(contentHash(key));
    this.mirror.delete(key);
  }
}
