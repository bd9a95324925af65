import { DiskCacheError } from './disk-cache-error.js';
import { show } from './failure.js';

/** Tells the user of a failure of the cache. It never throws. */
export type Report = (error: DiskCacheError) => void;

/** Reports to `onError`, or without one as a process warning, once for each code. */
export function reporter(name: string, onError?: (error: DiskCacheError) => unknown): Report {
  const warned = new Set<string>();

  function warn({ code, message }: DiskCacheError): void {
    if (warned.has(code)) return;
    warned.add(code);
    process.emitWarning(message, { type: 'DiskCacheError', code });
  }

  return (problem) => {
    const details = { ...problem, ...('cause' in problem && { cause: problem.cause }), cacheName: name };
    const error = new DiskCacheError(problem.code, `Cache ${show(name)}: ${problem.message}`, details);
    if (!onError) return warn(error);
    // A handler that throws or rejects has not dealt with the error, and may not fail the call.
    try {
      Promise.resolve(onError(error)).catch(() => warn(error));
    } catch {
      warn(error);
    }
  };
}
