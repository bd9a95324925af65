import { closeSync, constants, openSync, writeFileSync } from 'node:fs';
import type { Change, UsageIndex } from '../../eviction/usage-index.js';
import { forEach, type Task } from '../../tasks/task.js';
import { randomId } from '../../values/random-id.js';
import { Draft } from './draft.js';
import type { Folder } from './folder.js';
import { APPEND, readPart, ifPresent, readFrom, withFile } from './fs.js';
import { formatChange, formatHeader, type Header, parseChange, parseHeader } from './journal-lines.js';

// A journal stays under 1 MB plus 256 bytes a result. A process that only hits knows just the header's limit,
// so that limit leaves a margin, and writers start a new journal when enough results have gone to use it up.
const BASE_BYTES = 800_000;
const BYTES_PER_RESULT = 192;
const hasShrunk = (before: number, now: number): boolean => now < before * 0.75 - 500;

const HEADER_BYTES = 128;

/** A journal is read and written in pieces of about this length. */
const PIECE_BYTES = 16_384;

/** Looking at the journal costs as much as adding to it, so this many lines go in unseen after each look. */
const UNSEEN_APPENDS = 15;

/** The next piece of what a journal gained since this process last read it. */
export interface News {
  header: Header;
  /** The changes are the journal's first, and replace what was read before. */
  fromStart: boolean;
  /** `undefined` stands for a damaged line. */
  changes: (Change | undefined)[];
  /** There may be more to read. */
  more: boolean;
}

/** How far this process has read: in which journal, to which byte, and the line that ends there. */
interface Bookmark {
  header: Header;
  end: number;
  lastLine: string;
}

/** The append-only file of changes that all processes share. */
export class Journal {
  readonly #folder: Folder;
  #opened?: { fd: number; header?: Header };
  #batches = 0;
  #unseenLeft = 0;
  #lastHeader?: { line: string; header: Header | undefined };
  #bookmark?: Bookmark;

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

  /** Appends changes, unless the journal is lost. */
  write(changes: Change[]): void {
    if (changes.length > 0) this.#use((fd) => writeFileSync(fd, changes.map(formatChange).join('')));
  }

  /** Gives `undefined` if the journal is lost. */
  read(): News | undefined {
    const news = this.#use((fd, header) => this.#readOn(fd, header) ?? this.#readStart(fd, header));
    if (!news) this.#bookmark = undefined;
    return news;
  }

  /** Whether the journal, as last read, is due for compaction now that it lists this many results. */
  isDue(results: number): boolean {
    if (!this.#bookmark) return false;
    const { header, end } = this.#bookmark;
    return end > header.limit || hasShrunk(header.results, results);
  }

  /** Starts a new journal that holds what `index` knows, and what the old one gains meanwhile. */
  *replace(index: UsageIndex): Task<void> {
    const draft = Draft.in(this.#folder);
    if (!draft) return;
    try {
      yield* writeSnapshot(index, draft);
      this.close();
      const unread = this.#bookmark ? this.#unreadLines(this.#bookmark) : '';
      this.close(); // Windows does not replace a file that is open.
      if (unread === undefined) return;
      if (unread) draft.write(unread);
      draft.publish(this.#folder.journal);
    } finally {
      draft.dispose();
    }
  }

  /**
   * Opens the journal once for all that `action` does, which is much of the cost of a write. If it is replaced
   * meanwhile, this process finds out only afterwards, or after `close`.
   */
  batch<Value>(action: () => Value): Value {
    this.#batches++;
    try {
      return action();
    } finally {
      if (--this.#batches === 0) this.close();
    }
  }

  close(): void {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened) closeSync(opened.fd);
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
    const { lines, more } = this.#readLines(fd, header, end - lastLine.length - 1);
    return lines.shift() === lastLine
      ? { header, fromStart: false, changes: lines.map(parseChange), more }
      : undefined;
  }

  #readStart(fd: number, header: Header): News {
    const { lines, more } = this.#readLines(fd, header, 0);
    return { header, fromStart: true, changes: lines.slice(1).map(parseChange), more };
  }

  /** Reads a known line and at least one more, if there is one. */
  #readLines(fd: number, header: Header, position: number): { lines: string[]; more: boolean } {
    for (let length = PIECE_BYTES; ; length *= 2) {
      const text = readPart(fd, position, length).toString('latin1');
      const lines = text.split('\n');
      // Another process may be in the middle of writing the last line.
      const unfinished = lines.pop()!;
      const more = text.length === length;
      if (more && lines.length < 2) continue;
      this.#bookmark = {
        header,
        end: position + text.length - unfinished.length,
        lastLine: lines.at(-1) ?? '',
      };
      return { lines, more };
    }
  }

  /** Gives `undefined` if another process has replaced or removed the journal. */
  #unreadLines({ header, end }: Bookmark): string | undefined {
    const text = this.#use((fd, { id }) =>
      id === header.id ? readFrom(fd, end).toString('latin1') : undefined,
    );
    return text?.slice(0, text.lastIndexOf('\n') + 1);
  }
}

function* writeSnapshot({ entries, calls }: UsageIndex, draft: Draft): Task<void> {
  let limit = BASE_BYTES;
  yield* forEach(entries.values(), ({ notes = '' }) => (limit += BYTES_PER_RESULT + 2 * notes.length));
  let text = formatHeader({ id: randomId(), limit, results: entries.size, calls });
  yield* forEach(entries.values(), (entry) => {
    text += formatChange({ type: 'store', entry });
    if (entry.notes) text += formatChange({ type: 'notes', key: entry.key, notes: entry.notes });
    if (text.length < PIECE_BYTES) return;
    draft.write(text);
    text = '';
  });
  draft.write(text);
}
