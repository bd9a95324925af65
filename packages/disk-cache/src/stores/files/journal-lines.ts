import { crc32 } from 'node:zlib';
import type { Change } from '../../eviction/usage-index.js';

// The lines of a journal, which docs/cache-format.md describes: fields between spaces, then a checksum.

/** The first line of a journal. */
export interface Header {
  /** Random. An inode number would not do, because file systems reuse them. */
  id: string;
  /** The length in bytes at which the journal is due for compaction. */
  limit: number;
  /** The number of results, and of calls so far, when the journal was started. */
  results: number;
  calls: number;
}

const MAGIC = 'dictkit-journal-1';

function toLine(text: string): string {
  return `${text} ${crc32(text).toString(36)}\n`;
}

function toFields(line: string): string[] {
  const end = line.lastIndexOf(' ');
  const text = line.slice(0, end);
  return line.slice(end + 1) === crc32(text).toString(36) ? text.split(' ') : [];
}

export function formatHeader({ id, limit, results, calls }: Header): string {
  return toLine(`${MAGIC} ${id} ${limit} ${results} ${calls}`);
}

/** Gives `undefined` for a damaged line. */
export function parseHeader(line: string): Header | undefined {
  const [magic, id = '', limit, results, calls] = toFields(line);
  if (magic !== MAGIC) return undefined;
  return { id, limit: Number(limit), results: Number(results), calls: Number(calls) };
}

export function formatChange(change: Change): string {
  switch (change.type) {
    case 'call':
      return toLine(`c ${change.key}`);
    case 'drop':
      return toLine(`d ${change.key}`);
    case 'resize':
      return toLine(`r ${change.key} ${change.bytes}`);
    case 'notes':
      return toLine(`n ${change.key} ${change.notes}`);
    case 'store': {
      const { key, version, bytes, time, storedAt, usedAt, uses } = change.entry;
      return toLine(`s ${key} ${version} ${bytes} ${time} ${storedAt} ${usedAt} ${uses}`);
    }
  }
}

/** Gives `undefined` for a damaged line. */
export function parseChange(line: string): Change | undefined {
  const [letter, key = '', detail = '', bytes, time, storedAt, usedAt, uses] = toFields(line);
  // A key becomes part of a path.
  if (!/^[0-9a-f]{40}$/.test(key)) return undefined;
  switch (letter) {
    case 'c':
      return { type: 'call', key };
    case 'd':
      return { type: 'drop', key };
    case 'r':
      return { type: 'resize', key, bytes: Number(detail) };
    case 'n':
      return { type: 'notes', key, notes: detail };
    case 's': {
      const entry = {
        key,
        version: detail,
        bytes: Number(bytes),
        time: Number(time),
        storedAt: Number(storedAt),
        usedAt: Number(usedAt),
        uses: Number(uses),
      };
      return { type: 'store', entry };
    }
    default:
      return undefined;
  }
}
