import { mkdirSync, readdirSync, renameSync, rmdirSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { hashName } from '../../values/hash.js';
import { randomId } from '../../values/random-id.js';
import type { StoreSize } from '../store.js';
import { FOLDER_MODE, hasCode, ifPresent, withFile } from './fs.js';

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

  /** Gives `path` its new content all at once, or not at all. `beforeRename` runs when the content is written. */
  replace(path: string, pieces: Iterable<string | Buffer>, beforeRename?: () => void): void {
    const temporary = this.file(`${randomId()}-${process.pid}.tmp`);
    try {
      this.create(() =>
        withFile(temporary, 'wx', (fd) => {
          for (const piece of pieces) writeFileSync(fd, piece);
        }),
      );
      beforeRename?.();
      // The temporary file is gone if the cache was cleared meanwhile.
      ifPresent(() => renameSync(temporary, path));
    } catch (error) {
      discard(temporary);
      throw error;
    }
  }

  /** The keys that have a result file. With `sweep`, it also removes what killed processes left. */
  keys({ sweep = false } = {}): string[] {
    const keys: string[] = [];
    for (const name of this.#fileNames()) {
      if (RESULT.test(name)) keys.push(name.slice(0, name.indexOf('.')));
      else if (sweep && this.#isLeftover(name)) discard(this.file(name));
    }
    return keys;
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
    for (const name of this.#fileNames()) {
      if (RESULT.test(name) || TEMPORARY.test(name) || LOCK.test(name)) remove(this.file(name));
    }
    remove(this.journal);
    try {
      rmdirSync(this.path);
    } catch {
      // It is gone, in use again, or holds somebody else's files.
    }
  }

  #fileNames(): string[] {
    const children = ifPresent(() => readdirSync(this.path, { withFileTypes: true })) ?? [];
    return children.filter((child) => child.isFile()).map((child) => child.name);
  }

  #isLeftover(name: string): boolean {
    const writer = TEMPORARY.exec(name)?.[1];
    if (writer === undefined && !LOCK.test(name)) return false;
    if (writer !== undefined && !isRunning(Number(writer))) return true;
    const stats = statSync(this.file(name), { throwIfNoEntry: false });
    return stats !== undefined && Date.now() - stats.mtimeMs > ABANDONED_MS;
  }
}

/** Removes a file, and says whether it was there. */
export function remove(path: string): boolean {
  return (
    ifPresent(() => {
      unlinkSync(path);
      return true;
    }) ?? false
  );
}

function discard(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // Tidying up is never worth an error: a later sweep tries again.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0); // Signal 0 sends nothing.
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}
