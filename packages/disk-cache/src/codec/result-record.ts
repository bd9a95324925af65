import { digest } from '../values/hash.js';

/** A function's result, as it passes between the cache and a store. */
export interface StoredResult {
  /** Random, and new for each run: 16 hexadecimal digits. */
  id: string;
  /** The function returned a promise of the value. */
  promised: boolean;
  /** `writeConverter` made the data. */
  converted: boolean;
  /** `ttlSeconds` was a function, so the result's time is the end of its lifetime. */
  ownLifetime: boolean;
  /** Stands for the content of the call's `files`: 32 hexadecimal digits. */
  files?: string;
  data: Buffer;
}

/** What a store records about a result, so that its index can be rebuilt from the results alone. */
export interface ResultLabel {
  name: string;
  key: string;
  version: string;
  /** When it was stored, or when its own lifetime ends, in milliseconds since 1970. */
  time: number;
  /** The number of the call at which it was stored. */
  storedAt: number;
}

export type ResultRecord = StoredResult & ResultLabel;

// The layout of a record, which docs/cache-format.md describes.
const MAGIC = 0x44_4b_43_01; // 'DKC', then the format version
const AT = { checksum: 4, key: 20, version: 40, id: 48, time: 56, storedAt: 64, flags: 72, nameLength: 73 };
const PROMISED = 1;
const CONVERTED = 2;
const OWN_LIFETIME = 4;
const HAS_FILES = 8;
const FILES_BYTES = 16;

/** The length of the part of a record that comes before the name. */
export const HEAD_BYTES = 77;

function checksum(bytes: Buffer): string {
  return digest(bytes.subarray(AT.key), 32);
}

/** The length of the record that would hold `data`, which is what `maxBytes` counts. */
export function recordBytes(name: string, { data, files }: Pick<StoredResult, 'data' | 'files'>): number {
  return HEAD_BYTES + Buffer.byteLength(JSON.stringify(name)) + (files ? FILES_BYTES : 0) + data.length;
}

export function encodeRecord(record: ResultRecord): Buffer {
  const bytes = Buffer.allocUnsafe(recordBytes(record.name, record));
  bytes.writeUInt32BE(MAGIC);
  bytes.write(record.key + record.version + record.id, AT.key, 'hex');
  bytes.writeDoubleBE(record.time, AT.time);
  bytes.writeDoubleBE(record.storedAt, AT.storedAt);
  bytes[AT.flags] =
    (record.promised ? PROMISED : 0) |
    (record.converted ? CONVERTED : 0) |
    (record.ownLifetime ? OWN_LIFETIME : 0) |
    (record.files ? HAS_FILES : 0);
  const nameLength = bytes.write(JSON.stringify(record.name), HEAD_BYTES);
  bytes.writeUInt32BE(nameLength, AT.nameLength);
  if (record.files) bytes.write(record.files, HEAD_BYTES + nameLength, 'hex');
  record.data.copy(bytes, bytes.length - record.data.length);
  bytes.write(checksum(bytes), AT.checksum, 'hex');
  return bytes;
}

/** The checksum, key, version and id, in one conversion, which costs less than four. */
function hexFields(bytes: Buffer): Record<'checksum' | 'key' | 'version' | 'id', string> | undefined {
  if (bytes.length < HEAD_BYTES || bytes.readUInt32BE() !== MAGIC) return undefined;
  const hex = bytes.toString('hex', 0, AT.time);
  return {
    checksum: hex.slice(2 * AT.checksum, 2 * AT.key),
    key: hex.slice(2 * AT.key, 2 * AT.version),
    version: hex.slice(2 * AT.version, 2 * AT.id),
    id: hex.slice(2 * AT.id),
  };
}

/** Reads the start of a record. Without the rest, the checksum cannot vouch for it. */
export function decodeHead(bytes: Buffer): Omit<ResultLabel, 'name'> | undefined {
  const fields = hexFields(bytes);
  if (!fields) return undefined;
  const { key, version } = fields;
  return { key, version, time: bytes.readDoubleBE(AT.time), storedAt: bytes.readDoubleBE(AT.storedAt) };
}

/** Reads a record, or gives `undefined` if it was cut or altered. */
export function decodeRecord(bytes: Buffer): ResultRecord | undefined {
  const fields = hexFields(bytes);
  if (!fields || fields.checksum !== checksum(bytes)) return undefined;
  const nameEnd = HEAD_BYTES + bytes.readUInt32BE(AT.nameLength);
  const flags = bytes[AT.flags]!;
  const dataStart = flags & HAS_FILES ? nameEnd + FILES_BYTES : nameEnd;
  return {
    name: JSON.parse(bytes.toString('utf8', HEAD_BYTES, nameEnd)),
    key: fields.key,
    version: fields.version,
    time: bytes.readDoubleBE(AT.time),
    storedAt: bytes.readDoubleBE(AT.storedAt),
    id: fields.id,
    promised: (flags & PROMISED) !== 0,
    converted: (flags & CONVERTED) !== 0,
    ownLifetime: (flags & OWN_LIFETIME) !== 0,
    files: flags & HAS_FILES ? bytes.toString('hex', nameEnd, dataStart) : undefined,
    data: bytes.subarray(dataStart),
  };
}
