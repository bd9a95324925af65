import { closeSync, constants, openSync, writeFileSync } from 'node:fs';
import type { Change, UsageIndex } from '../../eviction/usage-index.js';
import { randomId } from '../../values/random-id.js';
import type { Folder } from './folder.js';
import { APPEND, readPart, ifPresent, readFrom, withFile } from './fs.js';
import { formatChange, formatHeader, type Header, parseChange, parseHeader } from './journal-lines.js';

// A journal stays under 1 MB plus 256 bytes a result. A process that only hits knows just the header's limit,
// so that limit leaves a margin, and writers start a new journal when enough results have gone to use it up.
const BASE_BYTES = 800_000;
const BYTES_PER_RESULT = 192;
const hasShrunk = (before: number, now: number): boolean => now < before * 0.75 - 500;

const HEADER_BYTES = 128;

/** Looking at the journal costs as much as adding to it, so this many lines go in unseen after each look. */
const UNSEEN_APPENDS = 15;

/** What a journal gained since this process last read it. */
export interface News {
  header: Header;
  /** The changes are all of the journal's, and replace what was read before. */
  fromStart: boolean;
  /** `undefined` stands for a damaged line. */
  changes: (Change | undefined)[];
}

/** The append-only file of changes that all processes share. */
export class Journal {
  readonly #folder: Folder;
  #opened?: { fd: number; header?: Header };
  #batches = 0;
  #unseenLeft = 0;
  #lastHeader?: { line: string; header: Header | undefined };
  /** How far this process has read: in which journal, to which byte, and the line that ends there. */
  #bookmark?: { header: Header; end: number; lastLine: string };

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  /** Appends a change without reading the others. Gives `undefined` if the journal is lost. */
  append(change: Change): { full: boolean } | undefined {
    const line = formatChange(change);
    if (this.#unseenLeft > 0 && !this.#opened) {
      this.#unseenLeft--;
      return ifPresent(() => {
        withFile(this.#folder.journal, APPEND, (fd) => writeFileSync(fd, line));
        return { full: false };
      });
    }
    this.#unseenLeft = UNSEEN_APPENDS;
    return this.#use((fd, { limit }) => {
      writeFileSync(fd, line);
      return { full: readPart(fd, limit, 1).length > 0 };
    });
  }

  /** Appends changes, then reads all that is new, those included. Gives `undefined` if the journal is lost. */
  exchange(changes: Change[]): News | undefined {
    return this.#use((fd, header) => {
      if (changes.length > 0) writeFileSync(fd, changes.map(formatChange).join(''));
      return this.#readOn(fd, header) ?? this.#readAll(fd, header);
    });
  }

  /** Whether the journal, as last read, is due for compaction now that it lists this many results. */
  isDue(results: number): boolean {
    if (!this.#bookmark) return false;
    const { header, end } = this.#bookmark;
    return end > header.limit || hasShrunk(header.results, results);
  }

  /** Starts a new journal that holds just what `index` knows. */
  replace(index: UsageIndex): void {
    this.#close();
    this.#folder.replace(this.#folder.journal, snapshot(index));
  }

  /**
   * Opens the journal once for all that `action` does, which is much of the cost of a write. If it is replaced
   * meanwhile, this process finds out only afterwards.
   */
  batch<Value>(action: () => Value): Value {
    this.#batches++;
    try {
      return action();
    } finally {
      if (--this.#batches === 0) this.#close();
    }
  }

  #use<Value>(action: (fd: number, header: Header) => Value): Value | undefined {
    return this.batch(() => {
      this.#opened ??= ifPresent(() => ({
        fd: openSync(this.#folder.journal, constants.O_RDWR | constants.O_APPEND),
      }));
      if (!this.#opened) return undefined;
      const { fd } = this.#opened;
      const header = (this.#opened.header ??= this.#readHeader(fd));
      return header && action(fd, header);
    });
  }

  #close(): void {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened) closeSync(opened.fd);
  }

  #readHeader(fd: number): Header | undefined {
    const start = readPart(fd, 0, HEADER_BYTES);
    const line = start.toString('latin1', 0, Math.max(0, start.indexOf('\n')));
    if (line !== this.#lastHeader?.line) this.#lastHeader = { line, header: parseHeader(line) };
    return this.#lastHeader.header;
  }

  /** Reads on from the bookmark, unless this is another journal or it was cut. */
  #readOn(fd: number, header: Header): News | undefined {
    if (this.#bookmark?.header.id !== header.id) return undefined;
    const { end, lastLine } = this.#bookmark;
    const [first, ...lines] = this.#readLines(fd, header, end - lastLine.length - 1);
    return first === lastLine ? { header, fromStart: false, changes: lines.map(parseChange) } : undefined;
  }

  #readAll(fd: number, header: Header): News {
    return { header, fromStart: true, changes: this.#readLines(fd, header, 0).slice(1).map(parseChange) };
  }

  #readLines(fd: number, header: Header, position: number): string[] {
    const text = readFrom(fd, position).toString('latin1');
    const lines = text.split('\n');
    // Another process may be in the middle of writing the last line.
    const unfinished = lines.pop()!;
    this.#bookmark = {
      header,
      end: position + text.length - unfinished.length,
      lastLine: lines.at(-1) ?? '',
    };
    return lines;
  }
}

/** A journal's text in pieces, so that a full disk is noticed before all of it has been made. */
function* snapshot({ entries, calls }: UsageIndex): Generator<string> {
  let limit = BASE_BYTES;
  for (const { notes } of entries.values()) limit += BYTES_PER_RESULT + (notes ? 2 * notes.length : 0);
  let text = formatHeader({ id: randomId(), limit, results: entries.size, calls });
  for (const entry of entries.values()) {
    text += formatChange({ type: 'store', entry });
    if (entry.notes) text += formatChange({ type: 'notes', key: entry.key, notes: entry.notes });
    if (text.length < 65_536) continue;
    yield text;
    text = '';
  }
  yield text;
}
