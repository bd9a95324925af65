import { closeSync, openSync, readSync } from 'node:fs';

/** Only the owner may read or write what the cache makes. */
export const FILE_MODE = 0o600;
export const FOLDER_MODE = 0o700;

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

/** Opens a file for as long as `use` takes. The cache holds no descriptor between calls. */
export function withFile<Value>(path: string, flags: string | number, use: (fd: number) => Value): Value {
  const fd = openSync(path, flags, FILE_MODE);
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

/** Up to `length` bytes from `position`. */
export function readAt(fd: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
}

/** Everything from `position` on. Most reads are short, and asking for the size would cost more than they do. */
export function readFrom(fd: number, position: number): Buffer {
  const pieces: Buffer[] = [];
  for (let length = 4000; ; length = Math.min(length * 16, 2 ** 26)) {
    const piece = readAt(fd, position, length);
    pieces.push(piece);
    if (piece.length < length) return pieces.length === 1 ? piece : Buffer.concat(pieces);
    position += length;
  }
}

/** A file's bytes, or `undefined` if there is no such file. */
export function readIfPresent(path: string): Buffer | undefined {
  return ifPresent(() => withFile(path, 'r', (fd) => readFrom(fd, 0)));
}
