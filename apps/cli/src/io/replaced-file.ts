import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { promisify } from 'node:util';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const writeAll = promisify(fs.writeFile);
const sync = promisify(fs.fsync);

/** The file that a name leads to through symbolic links, which need not exist yet. */
function followLinks(name: string): string {
  const path = join(fs.realpathSync.native(dirname(name)), basename(name));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  // Not `join`, which would drop the `..` after a linked folder without following the link.
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target);
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.BigIntStats): void {
  // Only root may give a file away, and some file systems have no owners or modes. Each step may fail alone.
  for (const step of [
    () => fs.fchownSync(descriptor, -1, Number(gid)),
    () => fs.fchownSync(descriptor, Number(uid), -1),
    () => fs.fchmodSync(descriptor, Number(mode) & 0o777),
  ]) {
    try {
      step();
    } catch {
      continue;
    }
  }
}

/** Writes a temporary file beside the target, and renames it over the target once it is whole. */
export class ReplacedFile {
  readonly #target: string;
  readonly #temporary: string;
  readonly #existing: fs.BigIntStats | undefined;
  #descriptor: number | undefined;

  constructor(name: string, existing: fs.BigIntStats | undefined) {
    if (name === '' || name.endsWith('/')) throw new Error("that is not a file's name");
    this.#target = followLinks(name);
    this.#temporary = join(dirname(this.#target), `.dictkit-${crypto.randomUUID().slice(-12)}.tmp`);
    this.#existing = existing;
    // A rename would replace a read-only file, and a missing permission is better known before the work.
    if (existing) fs.accessSync(this.#target, fs.constants.W_OK);
    fs.accessSync(dirname(this.#target), fs.constants.W_OK);
  }

  async write(bytes: Uint8Array): Promise<void> {
    await writeAll(this.#open(), bytes);
  }

  async commit(): Promise<void> {
    const descriptor = this.#open();
    if (this.#existing) {
      copyOwnerAndMode(descriptor, this.#existing);
      // Without this, a power cut soon after the rename could leave neither the old content nor the new.
      await sync(descriptor);
    }
    this.#close();
    fs.renameSync(this.#temporary, this.#target);
    this.#stopWatching();
  }

  async discard(): Promise<void> {
    this.#remove();
    this.#close();
  }

  /**
   * The file is made as late as possible. Until then signals need no handler, and so end the process at
   * once, even in the middle of parsing a large document.
   */
  #open(): number {
    if (this.#descriptor === undefined) {
      for (const signal of SIGNALS) process.on(signal, this.#onSignal);
      process.on('exit', this.#remove);
      this.#descriptor = fs.openSync(this.#temporary, 'wx', this.#existing ? 0o600 : 0o666);
    }
    return this.#descriptor;
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  #stopWatching(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    process.off('exit', this.#remove);
  }

  readonly #remove = (): void => {
    fs.rmSync(this.#temporary, { force: true });
    this.#stopWatching();
  };

  /** Dies of the same signal, so that a shell's loop stops too. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.#remove();
    process.kill(process.pid, signal);
  };
}
