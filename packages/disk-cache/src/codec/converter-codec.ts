import { isUtf8 } from 'node:buffer';
import { types } from 'node:util';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callSyncOption, show } from '../errors/failure.js';
import { copyBytes } from '../values/views.js';
import type { Codec } from './codec.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** A codec made of the user's `writeConverter` and `readConverter`. */
export function converterCodec(
  write: (value: unknown) => unknown,
  read: (data: Buffer | string) => unknown,
  inBytes: boolean,
): Codec {
  return {
    converted: true,

    encode(value) {
      const data = toBytes(callSyncOption('CONVERTER_FAILED', 'writeConverter', () => write(value)));
      if (!inBytes && !isUtf8(data)) throw unusable('bytes that are not UTF-8, though inBytes is false');
      return data;
    },

    decode(data) {
      const input = inBytes ? Buffer.from(copyBytes(data)) : data.toString();
      return callSyncOption('CONVERTER_FAILED', 'readConverter', () => read(input));
    },
  };
}

function toBytes(written: unknown): Buffer {
  if (typeof written === 'string') {
    if (LONE_SURROGATE.test(written)) throw unusable('text with a lone surrogate, which UTF-8 cannot hold');
    return Buffer.from(written);
  }
  if (ArrayBuffer.isView(written)) return Buffer.from(copyBytes(written));
  if (types.isArrayBuffer(written)) return Buffer.from(written.slice(0));
  throw unusable(`${show(written)}, which is neither a string nor bytes`);
}

function unusable(what: string): DiskCacheError {
  const message = `The result was not cached: writeConverter returned ${what}.`;
  return new DiskCacheError('CONVERTER_FAILED', message, { option: 'writeConverter' });
}
