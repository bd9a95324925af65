import { DefaultDeserializer, serialize } from 'node:v8';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { failure, reasonOf } from '../errors/failure.js';
import { Refusal } from '../values/refusal.js';
import { copyBytes, viewLike } from '../values/views.js';
import { checkCloneable } from './check-cloneable.js';
import type { Codec } from './codec.js';

/** The documented hook that reads a `Buffer` or typed array. Node's types leave it out. */
interface ReadsViews {
  _readHostObject(this: DefaultDeserializer): ArrayBufferView;
}

/** Node's own deserializer returns views into its input, which several calls may be decoding. */
class CopyingDeserializer extends DefaultDeserializer {
  _readHostObject(): ArrayBufferView {
    const view = (DefaultDeserializer.prototype as unknown as ReadsViews)._readHostObject.call(this);
    return viewLike(view, copyBytes(view));
  }
}

function uncacheable(thrown: unknown): DiskCacheError {
  const refused = thrown instanceof Refusal;
  const problem = refused
    ? `result${thrown.path} is ${thrown.what}, which would not come back as it was`
    : `it could not be serialised (${reasonOf(thrown)})`;
  const message = `The result was not cached, because ${problem}. Give writeConverter and readConverter to store it.`;
  const details = refused ? { path: thrown.path } : { cause: thrown };
  return new DiskCacheError('UNCACHEABLE_RESULT', message, { option: 'writeConverter', ...details });
}

/** The default codec: `node:v8`, for the values that it brings back unchanged. */
export const v8Codec: Codec = {
  converted: false,

  encode(value) {
    try {
      checkCloneable(value);
      return serialize(value);
    } catch (thrown) {
      throw uncacheable(thrown);
    }
  },

  decode(data) {
    try {
      const deserializer = new CopyingDeserializer(data);
      deserializer.readHeader();
      return deserializer.readValue();
    } catch (cause) {
      throw failure('CORRUPT_RESULT', 'This version of Node cannot read a stored result', cause);
    }
  },
};
