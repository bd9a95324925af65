// Two mistakes that the cache can only point out: it goes on working as it was told to.
import { DiskCacheError } from '../errors/disk-cache-error.js';
import type { CheckedOptions } from '../options/check-cache-options.js';
import type { Settings } from '../options/settings.js';

/** The functions that have taken each default name, by place and version. */
const claims = /* @__PURE__ */ new Map<string, { functions: WeakSet<object>; warned: boolean }>();
const MAX_CLAIMS = 10_000;

/** Reports a function that would return the results of another in this process. */
export function checkIdentity(settings: Settings, options: CheckedOptions): void {
  const { storeFactory, name, version, original, isMethod, key, maxSize, report } = settings;
  // Without `key`, a method's class is part of each key.
  if (options.name !== undefined || (isMethod && !key) || maxSize === 0) return;
  const id = JSON.stringify([storeFactory.place, name, version]);
  const claim = claims.get(id);
  if (!claim) {
    if (claims.size >= MAX_CLAIMS) claims.clear();
    claims.set(id, { functions: new WeakSet([original]), warned: false });
    return;
  }
  // A program that makes a cache for each request must not get a process warning for each.
  if (claim.functions.has(original) || (claim.warned && !options.onError)) return;
  claim.functions.add(original);
  claim.warned ||= !options.onError;
  const message =
    "Another function in this process has the same name and version, so they return each other's results. " +
    'That happens to closures, and behind a retry helper, promisify or bind. Give each cache a name.';
  report(new DiskCacheError('SHARED_IDENTITY', message, { option: 'name' }));
}

/** A few repeats are the price of any limit. This many show that it is too low. */
export const REPEATS_TO_REPORT = 8;

export function tooSmall({ maxSize }: Settings): DiskCacheError {
  const message =
    `Results are being computed again, because only ${maxSize} are kept by default. ` +
    `Give a maxSize that holds them all, such as 1000 or Infinity, or ${maxSize} if that is what you want.`;
  return new DiskCacheError('CACHE_TOO_SMALL', message, { option: 'maxSize' });
}
