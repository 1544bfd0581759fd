import { LARGEST_FILE_BYTES } from '@skystack/formats';

const MOST_UPLOADS_A_MINUTE = 3000;
const MINUTE_MILLISECONDS = 60_000;
/** About the time in which a large upload is checked and stored. */
const BUSY_SECONDS = 10;

export class UploadsBusy extends Error {
  constructor(
    reason: string,
    readonly retryAfterSeconds: number,
  ) {
    super(`${reason}; send the file again in ${retryAfterSeconds} s`);
  }
}

/** Bounds the rate of uploads, and the memory that those in progress hold together. */
export class UploadGate {
  private readonly startsMilliseconds: number[] = [];
  private heldBytes = 0;

  constructor(private readonly nowMilliseconds = (): number => performance.now()) {}

  /** Runs an upload, which reports its bytes to `hold` as they come. Both throw `UploadsBusy`. */
  async admit<Result>(upload: (hold: (bytes: number) => void) => Promise<Result>): Promise<Result> {
    this.countStart();
    let ownBytes = 0;
    try {
      return await upload((bytes) => {
        if (this.heldBytes + bytes > LARGEST_FILE_BYTES) {
          throw new UploadsBusy(
            `uploads in progress may hold ${LARGEST_FILE_BYTES / 1e6} MB together`,
            BUSY_SECONDS,
          );
        }
        this.heldBytes += bytes;
        ownBytes += bytes;
      });
    } finally {
      this.heldBytes -= ownBytes;
    }
  }

  private countStart(): void {
    const starts = this.startsMilliseconds;
    const now = this.nowMilliseconds();
    if (starts.length === MOST_UPLOADS_A_MINUTE) {
      const wait = starts[0] + MINUTE_MILLISECONDS - now;
      if (wait > 0) {
        throw new UploadsBusy(
          `at most ${MOST_UPLOADS_A_MINUTE} uploads a minute are taken`,
          Math.ceil(wait / 1000),
        );
      }
      starts.shift();
    }
    starts.push(now);
  }
}
