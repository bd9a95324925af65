import { fstatSync, utimesSync, writeFileSync } from 'node:fs';
import type { Folder } from './folder.js';
import { hasCode, ifPresent, readFrom, remove, rename, withFile } from './fs.js';

/** One key's lock: a file that names its holder and lease, and whose modification time starts the lease. */
export class FileLock {
  readonly #folder: Folder;
  readonly #path: string;
  readonly #claim: string;

  constructor(folder: Folder, key: string) {
    this.#folder = folder;
    this.#path = folder.file(`${key}.lock`);
    this.#claim = folder.file(`${key}.claim`);
  }

  take(holder: string, leaseMs: number): boolean {
    if (this.#create(this.#path, holder, leaseMs)) return true;
    if (!hasLapsed(this.#path, leaseMs)) return false;

    // Every waiter sees the lapse. Only the one that creates the claim may look again and take over.
    if (!this.#create(this.#claim, holder, leaseMs)) {
      if (hasLapsed(this.#claim, leaseMs)) remove(this.#claim);
      return false;
    }
    if (hasLapsed(this.#path, leaseMs)) rename(this.#claim, this.#path);
    else remove(this.#claim);
    return this.#isHeldBy(holder);
  }

  renew(holder: string): void {
    const now = new Date();
    if (this.#isHeldBy(holder)) ifPresent(() => utimesSync(this.#path, now, now));
  }

  release(holder: string): void {
    if (this.#isHeldBy(holder)) this.break();
  }

  break(): void {
    remove(this.#path);
  }

  #isHeldBy(holder: string): boolean {
    return readLock(this.#path)?.holder === holder;
  }

  #create(path: string, holder: string, leaseMs: number): boolean {
    const fill = (fd: number): void => {
      try {
        writeFileSync(fd, `${holder} ${leaseMs}\n`);
      } catch (error) {
        remove(path); // Others would wait for a lock that nobody holds.
        throw error;
      }
    };
    try {
      this.#folder.create(() => withFile(path, 'wx', fill));
      return true;
    } catch (error) {
      if (hasCode(error, 'EEXIST') && (error as NodeJS.ErrnoException).syscall === 'open') return false;
      throw error;
    }
  }
}

function readLock(path: string): { holder?: string; leaseMs?: number; ageMs: number } | undefined {
  return ifPresent(() =>
    withFile(path, 'r', (fd) => {
      const [, holder, leaseMs] = /^(\w+) (\d+)\n$/.exec(readFrom(fd, 0).toString()) ?? [];
      const ageMs = Math.abs(Date.now() - fstatSync(fd).mtimeMs);
      return { holder, leaseMs: leaseMs ? Number(leaseMs) : undefined, ageMs };
    }),
  );
}

/** `ownLeaseMs` stands in for the lease of a holder that has not written its own yet, or was killed first. */
function hasLapsed(path: string, ownLeaseMs: number): boolean {
  const lock = readLock(path);
  return lock !== undefined && lock.ageMs > (lock.leaseMs ?? ownLeaseMs);
}
