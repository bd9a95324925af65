import { inspect, types } from 'node:util';
import { DiskCacheError, type DiskCacheErrorCode } from './disk-cache-error.js';

/** A short, one-line picture of any value, for a message. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 5, maxStringLength: 80, breakLength: Infinity });
}

/** The message of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  return types.isNativeError(thrown) ? thrown.message || thrown.name : show(thrown);
}

/** An error that says `what` failed, and why. */
export function failure(code: DiskCacheErrorCode, what: string, cause: unknown): DiskCacheError {
  return new DiskCacheError(code, `${what}: ${reasonOf(cause)}`, { cause });
}

/** As `failure`, but an error that the cache has already explained stays as it is. */
export function asFailure(code: DiskCacheErrorCode, what: string, cause: unknown): DiskCacheError {
  // By name, because a store may come from the CommonJS build and the cache from the ES one.
  const explained = types.isNativeError(cause) && cause.name === 'DiskCacheError';
  return explained ? (cause as DiskCacheError) : failure(code, what, cause);
}

/** The error for an option or argument that is not what it must be. */
export function wrongOption(what: string, expected: string, got: unknown): DiskCacheError {
  const option = what.includes(' ') ? undefined : what; // An argument is described in words.
  return new DiskCacheError('INVALID_OPTION', `${what} must be ${expected}, but is ${show(got)}.`, {
    option,
  });
}

/** Calls the user's function `option`, and explains whatever it throws. */
export function callOption(code: DiskCacheErrorCode, option: string, call: () => unknown): unknown {
  try {
    return call();
  } catch (cause) {
    throw new DiskCacheError(code, `${option} threw: ${reasonOf(cause)}`, { cause, option });
  }
}

/** As `callOption`, for a function that must be synchronous. */
export function callSyncOption(code: DiskCacheErrorCode, option: string, call: () => unknown): unknown {
  const returned = callOption(code, option, call);
  if (!types.isPromise(returned)) return returned;
  returned.catch(() => {}); // Nobody awaits it, and its rejection would end the process.
  throw new DiskCacheError(code, `${option} returned a promise, but must be synchronous.`, { option });
}
