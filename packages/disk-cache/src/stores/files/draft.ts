import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Folder } from './folder.js';
import { discard, FILE_MODE, ifPresent, rename } from './fs.js';

/** A temporary file that gives another its new content all at once, or not at all. */
export class Draft {
  readonly #path: string;
  #fd: number | undefined;
  #published = false;

  private constructor(path: string) {
    this.#path = path;
    this.#fd = openSync(path, 'wx', FILE_MODE);
  }

  /** Gives `undefined` if the folder is gone: the cache was cleared, and what was under way must not bring it back. */
  static in(folder: Folder): Draft | undefined {
    return ifPresent(() => new Draft(folder.newTemporary()));
  }

  write(content: string | Buffer): void {
    writeFileSync(this.#fd!, content);
  }

  publish(path: string): void {
    this.#close();
    rename(this.#path, path);
    this.#published = true;
  }

  /** Must follow, whatever happened. */
  dispose(): void {
    if (this.#published) return;
    try {
      this.#close();
    } finally {
      discard(this.#path);
    }
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) closeSync(fd);
  }
}
