/** The largest file taken, well above a compressed day at 1 Hz. */
export const LARGEST_DOWNLOAD_BYTES = 2 ** 30;

export interface Request {
  readonly url: URL;
  /** Of the copy in hand. The answer is `unchanged` if the server's file still has it. */
  readonly stamp?: string;
  readonly timeoutMilliseconds: number;
  readonly stopping: AbortSignal;
  /** Awaited before each request, those of redirects included. */
  readonly takeTurn: (url: URL) => Promise<void>;
}

export type Answer =
  | { readonly kind: 'file'; readonly bytes: Buffer; readonly stamp: string }
  | { readonly kind: 'absent' | 'unchanged' };

/** The server is not fit to be asked for anything now. Any other error concerns the one file. */
export class HostTrouble extends Error {
  constructor(
    reason: string,
    readonly retryAfterMilliseconds = 0,
  ) {
    super(reason);
  }
}

/** Gathers a body, up to the largest size. */
export class Body {
  size = 0;
  private readonly chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > LARGEST_DOWNLOAD_BYTES) throw new Error('the file is larger than 1 GiB');
    this.chunks.push(chunk);
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks);
  }
}
