import { types } from 'node:util';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callOption, reasonOf, show } from '../errors/failure.js';
import { digest } from '../values/hash.js';
import { objectsIn } from '../values/parts.js';
import { Refusal } from '../values/refusal.js';
import { KeyEncoder } from './key-encoder.js';

export interface KeySettings {
  name: string;
  version: string;
  isMethod: boolean;
  caseMatters: boolean;
  key?: (...args: unknown[]) => unknown;
  nameConverters: readonly (((argument: unknown) => unknown) | null | undefined)[];
  files?: (...args: unknown[]) => unknown;
}

/**
 * The hash that identifies a call. Throws `INVALID_KEY` for a value that cannot be in a key, and
 * `HOOK_FAILED` or `CONVERTER_FAILED` when one of the user's functions throws.
 */
export function callKey(settings: KeySettings, self: unknown, args: unknown[]): string {
  const { version, caseMatters } = settings;
  const letterCase = caseMatters ? 'exact' : 'lower';
  // A record with a print of files has a field more, so it must stay out of reach of a cache without the option.
  const marks = settings.files ? `${letterCase} files` : letterCase;
  return digest(`${version} ${marks} ${describeCall(settings, self, args)}`, 40);
}

function describeCall(settings: KeySettings, self: unknown, args: unknown[]): string {
  const { key, nameConverters, isMethod } = settings;
  const encoder = new KeyEncoder(settings.caseMatters);

  function encode(label: string, value: unknown): string {
    try {
      return encoder.encode(value);
    } catch (thrown) {
      throw invalidKey(settings.name, label, thrown);
    }
  }

  /** Encodes what one of the user's functions made. */
  function encodeMade(label: string, value: unknown): string {
    try {
      return encode(label, value);
    } catch (error) {
      // Nobody awaits a promise in it, whose rejection would end the process.
      for (const part of objectsIn(value)) if (types.isPromise(part)) part.catch(() => {});
      throw error;
    }
  }

  if (key) {
    const chosen = callOption('HOOK_FAILED', 'key', () => key.apply(self, args));
    return `key(${encodeMade('the result of the key option', chosen)})`;
  }

  const parts = args.map((argument, i) => {
    const convert = nameConverters[i];
    if (!convert) return encode(`argument ${i + 1}`, argument);
    const converted = callOption('CONVERTER_FAILED', `nameConverters[${i}]`, () => convert(argument));
    return `converted(${encodeMade(`argument ${i + 1}, as nameConverters[${i}] gives it,`, converted)})`;
  });
  if (!isMethod) return `(${parts.join()})`;
  const receiver = typeof self === 'function' ? `class ${JSON.stringify(self.name)}` : encode('`this`', self);
  return `${receiver}.(${parts.join()})`;
}

function invalidKey(name: string, label: string, thrown: unknown): DiskCacheError {
  const refuse = (problem: string, details: object): DiskCacheError => {
    const advice = 'Use the `key` option to return plain data that identifies the call.';
    const message = `Cannot make a cache key for ${show(name)}: ${label} ${problem}. ${advice}`;
    return new DiskCacheError('INVALID_KEY', message, { option: 'key', ...details });
  };
  if (!(thrown instanceof Refusal))
    return refuse(`could not be read (${reasonOf(thrown)})`, { cause: thrown });
  const { what, path } = thrown;
  return refuse(path ? `has ${what} at ${path}` : `is ${what}`, { path });
}
