import { DiskCacheError } from '../errors/disk-cache-error.js';
import { failure, reasonOf } from '../errors/failure.js';
import { Refusal } from '../values/refusal.js';
import { checkCloneable } from './check-cloneable.js';
import type { Codec } from './codec.js';
import { serializer } from './serializer.js';

/** A deeper value may be written and yet overflow the stack when it is read. */
const SAFE_DEPTH = 500;

function isStackOverflow(thrown: unknown): boolean {
  return /call stack/i.test(reasonOf(thrown));
}

function uncacheable(thrown: unknown): DiskCacheError {
  const refused = thrown instanceof Refusal;
  const problem = refused
    ? `result${thrown.path} is ${thrown.what}, which would not come back as it was`
    : `it could not be serialised (${isStackOverflow(thrown) ? 'it is nested too deeply to be read back' : reasonOf(thrown)})`;
  const message = `The result was not cached, because ${problem}. Give writeConverter and readConverter to store it.`;
  const details = refused ? { path: thrown.path } : { cause: thrown };
  return new DiskCacheError('UNCACHEABLE_RESULT', message, { option: 'writeConverter', ...details });
}

/** The default codec: `node:v8`, for the values that it brings back unchanged. */
export const v8Codec: Codec = {
  converted: false,

  encode(value) {
    try {
      const depth = checkCloneable(value);
      const data = serializer().serialize(value);
      if (depth > SAFE_DEPTH) serializer().deserialize(data);
      return data;
    } catch (thrown) {
      throw uncacheable(thrown);
    }
  },

  decode(data) {
    try {
      return serializer().deserialize(data);
    } catch (cause) {
      const problem = isStackOverflow(cause)
        ? 'A stored result is nested too deeply to be read back'
        : 'A stored result comes from another runtime, or a newer version of this one';
      throw failure('CORRUPT_RESULT', problem, cause);
    }
  },
};
