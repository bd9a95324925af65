import { decodeRecord, type ResultRecord } from '../codec/result-record.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import type { FoundResult, StoreSettings } from './store.js';

/** Decodes what a store found at `place`. Anything but this function's whole record for `key` is reported. */
export function checkRecord(
  bytes: Buffer,
  key: string,
  place: string,
  { name, report }: StoreSettings,
): ResultRecord | undefined {
  const record = decodeRecord(bytes);
  if (record?.key === key && record.name === name) return record;
  report(new DiskCacheError('CORRUPT_RESULT', `The result in ${place} is damaged, and counts as a miss.`));
  return undefined;
}

export function withAge(record: ResultRecord, ageMs: number): ResultRecord & FoundResult {
  // In place, since every hit comes this way.
  const found = record as ResultRecord & FoundResult;
  found.ageMs = ageMs;
  return found;
}
