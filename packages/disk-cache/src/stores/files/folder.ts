import { mkdirSync, opendirSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { hashName } from '../../values/hash.js';
import { randomId } from '../../values/random-id.js';
import type { StoreSize } from '../store.js';
import { discard, FOLDER_MODE, hasCode, ifPresent, remove } from './fs.js';

// The cache knows what it made by these names, and touches nothing else.
const FOLDER = /^dictkit-1-[0-9a-f]{32}$/;
const RESULT = /^[0-9a-f]{40}\.result$/;
const TEMPORARY = /^[0-9a-f]{16}-(\d+)\.tmp$/;
const LOCK = /^[0-9a-f]{40}\.(lock|claim)$/;

/** A temporary or lock file that has not changed for this long belongs to nobody. */
const ABANDONED_MS = 3_600_000;

/** The folder that holds one function's files. */
export class Folder {
  readonly path: string;
  readonly journal: string;
  readonly tickets: string;

  constructor(path: string) {
    this.path = path;
    this.journal = this.file('journal');
    this.tickets = this.file('tickets');
  }

  static of(targetDir: string, name: string): Folder {
    return new Folder(join(targetDir, `dictkit-1-${hashName(name)}`));
  }

  static allIn(targetDir: string): Folder[] {
    return (ifPresent(() => readdirSync(targetDir, { withFileTypes: true })) ?? [])
      .filter((child) => child.isDirectory() && FOLDER.test(child.name))
      .map((child) => new Folder(join(targetDir, child.name)));
  }

  file(name: string): string {
    return this.path + sep + name;
  }

  result(key: string): string {
    return this.file(`${key}.result`);
  }

  /** Runs an action that creates a file, making the folder if it is missing. */
  create<Value>(action: () => Value): Value {
    // More than one try, because another process's `clear` may remove the new folder while it is empty.
    for (let triesLeft = 3; ; triesLeft--) {
      try {
        return action();
      } catch (error) {
        if (!hasCode(error, 'ENOENT') || triesLeft === 0) throw error;
        ifPresent(() => mkdirSync(this.path, { recursive: true, mode: FOLDER_MODE }));
      }
    }
  }

  newTemporary(): string {
    return this.file(`${randomId()}-${process.pid}.tmp`);
  }

  /** The keys that have a result file. With `sweep`, it also removes what killed processes left. */
  *keys({ sweep = false } = {}): Generator<string> {
    for (const name of this.#fileNames()) {
      if (RESULT.test(name)) yield name.slice(0, name.indexOf('.'));
      else if (sweep && this.#isLeftover(name)) discard(this.file(name));
    }
  }

  measure(): StoreSize {
    const total = { size: 0, bytes: 0 };
    for (const key of this.keys()) {
      const stats = statSync(this.result(key), { throwIfNoEntry: false });
      if (!stats) continue;
      total.size++;
      total.bytes += stats.size;
    }
    return total;
  }

  /** Removes every file that the cache made, and then the folder unless it holds others. */
  clear(): void {
    // Tickets go first, so that no earlier run stores behind us. The journal goes last, so that nobody
    // rebuilds it from results that are about to go.
    remove(this.tickets);
    for (const name of [...this.#fileNames()]) {
      if (RESULT.test(name) || TEMPORARY.test(name) || LOCK.test(name)) remove(this.file(name));
    }
    remove(this.journal);
    try {
      rmdirSync(this.path);
    } catch {
      // It is gone, in use again, or holds somebody else's files.
    }
  }

  *#fileNames(): Generator<string> {
    const dir = ifPresent(() => opendirSync(this.path));
    if (!dir) return;
    try {
      for (let child; (child = ifPresent(() => dir.readSync()));) if (child.isFile()) yield child.name;
    } finally {
      dir.closeSync();
    }
  }

  #isLeftover(name: string): boolean {
    const writer = TEMPORARY.exec(name)?.[1];
    if (writer === undefined && !LOCK.test(name)) return false;
    if (writer !== undefined && !isRunning(Number(writer))) return true;
    const stats = statSync(this.file(name), { throwIfNoEntry: false });
    return stats !== undefined && Date.now() - stats.mtimeMs > ABANDONED_MS;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0); // Signal 0 sends nothing.
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}
