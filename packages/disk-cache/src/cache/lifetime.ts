import { DiskCacheError } from '../errors/disk-cache-error.js';
import { asFailure, callSyncOption, show } from '../errors/failure.js';
import type { Settings } from '../options/settings.js';
import type { FoundResult } from '../stores/store.js';

/** Stands for a lifetime without end. It is some 3,000 years, and still a time that both stores can hold. */
const LONGEST_MS = 1e14;

/** What a function given as `ttlSeconds` grants a value. Throws `HOOK_FAILED` unless that is a number. */
export function lifetimeMs(ttlOf: (value: unknown) => unknown, value: unknown): number {
  const seconds = callSyncOption('HOOK_FAILED', 'ttlSeconds', () => ttlOf(value));
  if (typeof seconds === 'number' && !Number.isNaN(seconds))
    return Math.min(Math.ceil(seconds * 1000), LONGEST_MS);
  const message = `ttlSeconds must return a number, but gave ${show(seconds)}, so the result was not cached.`;
  throw new DiskCacheError('HOOK_FAILED', message, { option: 'ttlSeconds' });
}

/** Whether a result is still alive, or its lifetime ended at most `graceMs` ago. */
export function isAlive(settings: Settings, result: FoundResult, graceMs = 0): boolean {
  const { ttlMs, ttlOf, codec, report } = settings;
  // Only the end of its lifetime is known, so it cannot be held to a limit on age.
  if (result.ownLifetime) return (ttlOf !== undefined || ttlMs === Infinity) && result.ageMs <= graceMs;
  // A time far in the future counts too: the clock was set back, and the result's age is unknown.
  const ageMs = Math.abs(result.ageMs);
  if (!ttlOf) return ageMs <= ttlMs + graceMs;
  try {
    // It was stored before `ttlSeconds` became a function.
    const grantedMs = lifetimeMs(ttlOf, codec.decode(result.data));
    return grantedMs > 0 && ageMs <= grantedMs + graceMs;
  } catch (cause) {
    report(asFailure('CORRUPT_RESULT', 'Could not read a stored result', cause));
    return false;
  }
}
