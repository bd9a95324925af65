import { createHash, type Hash } from 'node:crypto';
import { type BigIntStats, closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Backlog } from '../tasks/backlog.js';
import type { Task } from '../tasks/task.js';

/** A path as the `files` option gave it, and where that was at the time. */
export interface WatchedPath {
  given: string;
  absolute: string;
}

/** A file system's clock may be this coarse, so a file that changed more recently may change again unseen. */
const SETTLED_MS = 2000;
const MAX_KNOWN = 100_000;
const PIECE_BYTES = 262_144;

/** Hashes the content of files, which unlike their times is the same in another checkout or on another machine. */
export class FilePrints {
  readonly #backlog = new Backlog((slice) => slice());
  /** Saves reading a file again while its size and times stay the same. */
  readonly #known = new Map<string, { stamp: string; print: string }>();
  readonly #piece = Buffer.allocUnsafeSlow(PIECE_BYTES);

  /** 32 hexadecimal digits that change when one of the paths changes, appears or goes. */
  of(paths: WatchedPath[], mayWait: boolean): string | Promise<string> {
    const task = this.#ofAll(paths, []);
    return mayWait ? this.#backlog.soon(task) : this.#backlog.now(task);
  }

  /** `above` identifies the directories that these are in, to which a link may lead back. */
  *#ofAll(paths: WatchedPath[], above: string[]): Task<string> {
    const hash = createHash('sha256');
    for (const { given, absolute } of paths) {
      hash.update(`${JSON.stringify(given)} ${yield* this.#ofOne(absolute, above)}\n`);
      yield;
    }
    return shortDigest(hash);
  }

  *#ofOne(path: string, above: string[]): Task<string> {
    const stats = statIfPresent(path);
    if (!stats) return 'missing';
    if (stats.isFile()) return `file ${yield* this.#ofFile(path, stats)}`;
    if (!stats.isDirectory()) throw new Error(`${path} is neither a file nor a directory`);
    const id = `${stats.dev} ${stats.ino}`;
    if (above.includes(id)) return `loop ${above.indexOf(id)}`;
    const children = readdirSync(path)
      .sort()
      .map((given) => ({ given, absolute: join(path, given) }));
    return `directory ${yield* this.#ofAll(children, [...above, id])}`;
  }

  *#ofFile(path: string, { dev, ino, size, mtimeNs, ctimeNs, ctimeMs }: BigIntStats): Task<string> {
    const stamp = [dev, ino, size, mtimeNs, ctimeNs].join();
    const known = this.#known.get(path);
    if (known?.stamp === stamp) return known.print;
    const settled = Date.now() - Number(ctimeMs) > SETTLED_MS;
    const print = yield* this.#read(path);
    if (this.#known.size >= MAX_KNOWN) this.#known.clear();
    // Files that the system makes up as they are read have a size of 0.
    if (settled && size > 0) this.#known.set(path, { stamp, print });
    return print;
  }

  *#read(path: string): Task<string> {
    const hash = createHash('sha256');
    const fd = openSync(path, 'r');
    try {
      for (let length; (length = readSync(fd, this.#piece)) > 0; yield)
        hash.update(this.#piece.subarray(0, length));
    } finally {
      closeSync(fd);
    }
    return shortDigest(hash);
  }
}

function shortDigest(hash: Hash): string {
  return hash.digest('hex').slice(0, 32);
}

function statIfPresent(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}
