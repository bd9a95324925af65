import { digest } from '../values/hash.js';

/** A function's result, as it passes between the cache and a store. */
export interface StoredResult {
  /** Random, and new for each run: 16 hexadecimal digits. */
  id: string;
  /** The function returned a promise of the value. */
  promised: boolean;
  /** `writeConverter` made the data. */
  converted: boolean;
  data: Buffer;
}

/** What a store records about a result, so that its index can be rebuilt from the results alone. */
export interface ResultLabel {
  name: string;
  key: string;
  version: string;
  /** When it was stored, in milliseconds since 1970. */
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

/** The length of the part of a record that comes before the name. */
export const HEAD_BYTES = 77;

function checksum(bytes: Buffer): string {
  return digest(bytes.subarray(AT.key), 32);
}

/** The length of the record that would hold `data`, which is what `maxBytes` counts. */
export function recordBytes(name: string, data: Buffer): number {
  return HEAD_BYTES + Buffer.byteLength(JSON.stringify(name)) + data.length;
}

export function encodeRecord(record: ResultRecord): Buffer {
  const bytes = Buffer.allocUnsafe(recordBytes(record.name, record.data));
  bytes.writeUInt32BE(MAGIC);
  bytes.write(record.key + record.version + record.id, AT.key, 'hex');
  bytes.writeDoubleBE(record.time, AT.time);
  bytes.writeDoubleBE(record.storedAt, AT.storedAt);
  bytes[AT.flags] = (record.promised ? PROMISED : 0) | (record.converted ? CONVERTED : 0);
  const nameLength = bytes.write(JSON.stringify(record.name), HEAD_BYTES);
  bytes.writeUInt32BE(nameLength, AT.nameLength);
  record.data.copy(bytes, HEAD_BYTES + nameLength);
  bytes.write(checksum(bytes), AT.checksum, 'hex');
  return bytes;
}

/** Reads the start of a record. Without the rest, the checksum cannot vouch for it. */
export function decodeHead(bytes: Buffer): Omit<ResultLabel, 'name'> | undefined {
  if (bytes.length < HEAD_BYTES || bytes.readUInt32BE() !== MAGIC) return undefined;
  return {
    key: bytes.toString('hex', AT.key, AT.version),
    version: bytes.toString('hex', AT.version, AT.id),
    time: bytes.readDoubleBE(AT.time),
    storedAt: bytes.readDoubleBE(AT.storedAt),
  };
}

/** Reads a record, or gives `undefined` if it was cut or altered. */
export function decodeRecord(bytes: Buffer): ResultRecord | undefined {
  const head = decodeHead(bytes);
  if (!head || bytes.toString('hex', AT.checksum, AT.key) !== checksum(bytes)) return undefined;
  const dataStart = HEAD_BYTES + bytes.readUInt32BE(AT.nameLength);
  const flags = bytes[AT.flags]!;
  return {
    name: JSON.parse(bytes.toString('utf8', HEAD_BYTES, dataStart)),
    key: head.key,
    version: head.version,
    time: head.time,
    storedAt: head.storedAt,
    id: bytes.toString('hex', AT.id, AT.time),
    promised: (flags & PROMISED) !== 0,
    converted: (flags & CONVERTED) !== 0,
    data: bytes.subarray(dataStart),
  };
}
