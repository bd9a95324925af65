import { DiskCacheError } from '../errors/disk-cache-error.js';
import { reasonOf } from '../errors/failure.js';
import type { FoundResult } from '../stores/store.js';
import type { Call } from './call.js';
import { isAlive } from './lifetime.js';
import type { Outcome } from './result-values.js';
import type { Steps } from './steps.js';

/** What the store has for the call, of any age. `read` also counts a use, and `peek` does not. */
export function lookUp(call: Call, how: 'read' | 'peek'): Steps<FoundResult | undefined> {
  return call.store.ask('READ_FAILED', (store) => store[how](call.key));
}

/** Whether the call may be answered with a result, without waiting for a run. */
export function isHit(call: Call, found: FoundResult | undefined): found is FoundResult {
  const { settings } = call.cache;
  // A call that returns no promise cannot leave a refresh running behind it.
  return isUsable(call, found, found?.promised || settings.alwaysWaits ? settings.staleMs : 0);
}

/** The outcome that a result gives the call, if it is a hit and can be decoded. */
export function hitFrom(call: Call, found: FoundResult | undefined): Outcome | undefined {
  if (!isHit(call, found)) return undefined;
  call.cache.promises ||= found.promised;
  return call.cache.values.unpack(call.key, found);
}

/** Answers a call whose function threw with an old result, if `staleIfErrorSeconds` allows. Otherwise throws too. */
export function* fallBack(call: Call, error: unknown): Steps<Outcome> {
  const { settings, values } = call.cache;
  // A new look, since the result may have been deleted or grown too old during the run.
  const found = settings.staleIfErrorMs > 0 ? yield* lookUp(call, 'peek') : undefined;
  const outcome = isUsable(call, found, settings.staleIfErrorMs) && values.unpack(call.key, found);
  if (!outcome) throw error;
  settings.report(refreshFailed('staleIfErrorSeconds', error));
  return outcome;
}

export function refreshFailed(
  option: 'staleSeconds' | 'staleIfErrorSeconds',
  cause: unknown,
): DiskCacheError {
  const message = `The function failed, and an old result was returned as ${option} allows: ${reasonOf(cause)}`;
  return new DiskCacheError('REFRESH_FAILED', message, { cause, option });
}

function isUsable(call: Call, found: FoundResult | undefined, graceMs: number): found is FoundResult {
  const { settings } = call.cache;
  return (
    found?.converted === settings.codec.converted &&
    found.files === call.files &&
    isAlive(settings, found, graceMs)
  );
}
