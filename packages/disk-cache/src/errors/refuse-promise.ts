import { types } from 'node:util';
import { DiskCacheError, type DiskCacheErrorCode } from './disk-cache-error.js';

/** Throws if the user's function `option`, which must be synchronous, has returned a promise. */
export function refusePromise(code: DiskCacheErrorCode, option: string, returned: unknown): void {
  if (!types.isPromise(returned)) return;
  returned.catch(() => {}); // Nobody awaits it, and its rejection would end the process.
  throw new DiskCacheError(code, `${option} returned a promise, but must be synchronous.`);
}
