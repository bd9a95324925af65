import { closeSync, constants, fstatSync, openSync, readSync, renameSync, unlinkSync } from 'node:fs';

/** Only the owner may read or write what the cache makes. */
export const FILE_MODE = 0o600;
export const FOLDER_MODE = 0o700;

/** Unlike `'a'`, this does not create a missing file. */
export const APPEND = constants.O_WRONLY | constants.O_APPEND;

const SCRATCH_BYTES = 65_536;

/** Windows gives these while another program, such as a virus scanner, has the file open. */
const BUSY = ['EPERM', 'EBUSY', 'EACCES'];
const RETRY_DELAYS_MS = [1, 2, 4, 8, 12];

export function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === code;
}

/** Does something to a path that another process may have removed, and gives `undefined` if it has. */
export function ifPresent<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

function retryWhileBusy<Value>(action: () => Value): Value {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return action();
    } catch (error) {
      if (!BUSY.some((code) => hasCode(error, code))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delayMs);
    }
  }
  return action();
}

/** Renames a file, unless another process has removed it. */
export function rename(from: string, to: string): void {
  ifPresent(() => retryWhileBusy(() => renameSync(from, to)));
}

/** Removes a file, and says whether it was there. */
export function remove(path: string, { retry = true } = {}): boolean {
  const unlink = (): true => (unlinkSync(path), true);
  return ifPresent(() => (retry ? retryWhileBusy(unlink) : unlink())) ?? false;
}

export function discard(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // Tidying up is never worth an error: a later sweep tries again.
  }
}

/** Opens a file for as long as `use` takes. The cache holds no descriptor between calls. */
export function withFile<Value>(path: string, flags: string | number, use: (fd: number) => Value): Value {
  const fd = openSync(path, flags, FILE_MODE);
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

let scratch: Buffer | undefined;

/** Up to `length` bytes from `position`. The next read may overwrite them. */
export function readPart(fd: number, position: number, length = SCRATCH_BYTES): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  const bytes = length > SCRATCH_BYTES ? Buffer.allocUnsafe(length) : scratch;
  return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
}

/** Everything from `position` on. Most reads are short, and asking for the size would cost more than they do. */
export function readFrom(fd: number, position: number): Buffer {
  const start = readPart(fd, position);
  if (start.length < SCRATCH_BYTES) return Buffer.from(start);
  const bytes = Buffer.allocUnsafe(Math.max(0, fstatSync(fd).size - position));
  let filled = 0;
  while (filled < bytes.length) {
    const count = readSync(fd, bytes, filled, bytes.length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

/** A file's bytes, or `undefined` if there is no such file. */
export function readIfPresent(path: string): Buffer | undefined {
  return ifPresent(() => withFile(path, 'r', (fd) => readFrom(fd, 0)));
}
