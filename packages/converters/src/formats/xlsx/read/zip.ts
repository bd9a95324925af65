import { Inflate } from 'fflate/browser';
import type { ConvertError } from '../../../core/convert-error.js';
import { quote } from '../../../core/quote.js';
import { fromCodeUnits } from '../../../text/bytes.js';
import type { ByteRange, Reading } from './byte-reading.js';
import { crc32 } from './crc32.js';
import { damaged, encrypted, notAZip, unsupported } from './faults.js';

/** A file in a zip archive. */
export interface Part {
  name: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  /** Where its local header is. */
  start: number;
}

const SIGNATURES = { local: 0x04034b50, entry: 0x02014b50, end64: 0x06064b50, locator64: 0x07064b50 };
const LENGTHS = { local: 30, entry: 46, end: 22, end64: 56, locator64: 20 };
const MAX_COMMENT_LENGTH = 65_535;
/** Enough for some 200,000 parts. */
const MAX_DIRECTORY_LENGTH = 16_000_000;
/** A size or an offset with this value stands in a zip64 field instead. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate can make a thousand times as much of these. */
const PACKED_PIECE_LENGTH = 16_384;
/** What is unpacked is passed on in pieces, so that few rows are in memory at once. */
const PIECE_LENGTH = 65_536;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));
const badDirectory = (): ConvertError => damaged('the list of its parts cannot be read');

/** Names are compared without regard to letter case, and some programs write them with backslashes. */
export function partKey(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function* findDirectory(size: number): Reading<ByteRange> {
  const length = Math.min(size, LENGTHS.locator64 + LENGTHS.end + MAX_COMMENT_LENGTH);
  const tail = yield { start: size - length, length };
  const end = fromCodeUnits(tail).lastIndexOf('PK\x05\x06');
  if (end < 0 || end + LENGTHS.end > tail.length) throw yield* notAZip();
  const view = viewOf(tail);
  const locator = end - LENGTHS.locator64;
  if (locator < 0 || view.getUint32(locator, true) !== SIGNATURES.locator64) {
    return { start: view.getUint32(end + 16, true), length: view.getUint32(end + 12, true) };
  }
  const end64 = viewOf(yield { start: Math.min(longAt(view, locator + 8), size), length: LENGTHS.end64 });
  if (end64.byteLength < LENGTHS.end64 || end64.getUint32(0, true) !== SIGNATURES.end64) throw badDirectory();
  return { start: longAt(end64, 48), length: longAt(end64, 40) };
}

/** Takes the values that are too large for an entry from its extra fields. */
function applyZip64(part: Part, extra: DataView): void {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const wanted = (['size', 'packedSize', 'start'] as const).filter((field) => part[field] === IN_ZIP64);
    if (at + 4 + wanted.length * 8 > extra.byteLength) throw badDirectory();
    wanted.forEach((field, index) => (part[field] = longAt(extra, at + 4 + index * 8)));
  }
}

/** Lists the parts of an archive of `size` bytes, by `partKey`. Only its directory, at the end, knows them all. */
export function* listParts(size: number): Reading<Map<string, Part>> {
  const range = yield* findDirectory(size);
  if (range.start + range.length > size || range.length > MAX_DIRECTORY_LENGTH) throw yield* notAZip();
  const bytes = yield range;
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const parts = new Map<string, Part>();
  for (let at = 0; at < bytes.length;) {
    if (at + LENGTHS.entry > bytes.length || view.getUint32(at, true) !== SIGNATURES.entry)
      throw yield* notAZip();
    const nameEnd = at + LENGTHS.entry + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const part: Part = {
      name: decoder.decode(bytes.subarray(at + LENGTHS.entry, nameEnd)),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      start: view.getUint32(at + 42, true),
    };
    applyZip64(part, viewOf(bytes.subarray(nameEnd, extraEnd)));
    if (part.start + part.packedSize > size) throw badDirectory();
    parts.set(partKey(part.name), part);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return parts;
}

/** Checks a part's own header, and gives the offset of its data. */
function* findData({ name, start }: Part): Reading<number> {
  const header = viewOf(yield { start, length: LENGTHS.local });
  if (header.byteLength === LENGTHS.local && header.getUint32(0, true) === SIGNATURES.local) {
    const length = header.getUint16(26, true);
    const ownName = new TextDecoder().decode(yield { start: start + LENGTHS.local, length });
    if (partKey(ownName) === partKey(name))
      return start + LENGTHS.local + length + header.getUint16(28, true);
  }
  throw damaged(`its part ${quote(name)} is not where it should be`);
}

/** Gives a part's bytes to `take` until that returns `false`. At the part's end, its size and checksum are checked. */
export function* unpack(part: Part, take: (bytes: Uint8Array) => unknown): Reading<void> {
  if (part.isEncrypted) throw encrypted();
  if (part.method !== STORED && part.method !== DEFLATED) {
    throw unsupported(`a workbook that is packed by zip method ${part.method}`);
  }
  const wrongContent = (): ConvertError =>
    damaged(`its part ${quote(part.name)} does not match its checksum`);
  let unpacked: Uint8Array;
  const inflate = new Inflate((bytes) => (unpacked = bytes));
  const start = yield* findData(part);
  let size = 0;
  let crc = 0;
  for (let at = 0; at < part.packedSize; at += PACKED_PIECE_LENGTH) {
    const length = Math.min(PACKED_PIECE_LENGTH, part.packedSize - at);
    unpacked = yield { start: start + at, length };
    try {
      if (part.method === DEFLATED) inflate.push(unpacked, at + length === part.packedSize);
    } catch {
      throw wrongContent();
    }
    size += unpacked.length;
    crc = crc32(unpacked, crc);
    if (size > part.size) throw wrongContent();
    if (at + length === part.packedSize && (size !== part.size || crc !== part.crc)) throw wrongContent();
    for (let from = 0; from < unpacked.length; from += PIECE_LENGTH) {
      if (take(unpacked.subarray(from, from + PIECE_LENGTH)) === false) return;
      yield;
    }
  }
  if (size !== part.size) throw wrongContent();
}
