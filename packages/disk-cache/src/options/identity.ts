import { DiskCacheError } from '../errors/disk-cache-error.js';
import { reasonOf, show } from '../errors/failure.js';
import { KeyEncoder } from '../key/key-encoder.js';
import { isNative } from '../values/classes.js';
import { hashVersion } from '../values/hash.js';
import { Refusal } from '../values/refusal.js';
import type { CheckedOptions } from './check-cache-options.js';

/** The function that is cached. */
export interface Subject {
  fn: (...args: unknown[]) => unknown;
  /** Its own name, or a method's key. */
  name: unknown;
  isMethod: boolean;
}

/** What tells one function's results from another's. */
export interface Identity {
  name: string;
  /** The hash of the version. */
  version: string;
  /** The function itself, beneath any caches that wrap it. */
  original: object;
}

/** Holds the `Identity` of a cached function, whose own source is the same for every cache. */
export const IDENTITY = /* @__PURE__ */ Symbol.for('dictkit.cacheIdentity');

const identityIn = (fn: object): Identity | undefined => Object.getOwnPropertyDescriptor(fn, IDENTITY)?.value;

export function identityOf(subject: Subject, options: CheckedOptions): Identity {
  const { fn } = subject;
  const name = options.name ?? defaultName(subject);
  const own = options.version ?? sourceOf(fn);
  if (own === undefined) {
    const message = `${show(name)} is a bound or native function, so it has no source to hash. Give the version option.`;
    throw new DiskCacheError('INVALID_OPTION', message, { option: 'version' });
  }
  const version = options.deps?.length
    ? `${hashVersion(String(own))} ${describeDeps(options.deps)}`
    : String(own);
  return { name, version: hashVersion(version), original: identityIn(fn)?.original ?? fn };
}

function defaultName({ name }: Subject): string {
  if (typeof name === 'string' && name !== '') return name;
  const message = 'The function has no name. Give the name option to identify it.';
  throw new DiskCacheError('INVALID_OPTION', message, { option: 'name' });
}

function sourceOf(fn: object): string | undefined {
  const inner = identityIn(fn);
  if (inner) return `cached ${JSON.stringify(inner.name)} ${inner.version}`;
  return isNative(fn) ? undefined : Function.prototype.toString.call(fn);
}

function describeDeps(deps: readonly unknown[]): string {
  const encoder = new KeyEncoder(true, (fn) => {
    const source = sourceOf(fn);
    if (source === undefined) throw new Refusal('a bound or native function, which has no source to hash');
    return `function(${JSON.stringify(source)})`;
  });
  try {
    return encoder.encode([...deps]);
  } catch (cause) {
    const refused = cause instanceof Refusal;
    const problem = refused
      ? `deps${cause.path} is ${cause.what}`
      : `deps could not be read (${reasonOf(cause)})`;
    const message = `${problem}. Give functions and plain data, such as the number of a version.`;
    throw new DiskCacheError('INVALID_OPTION', message, {
      option: 'deps',
      ...(refused ? { path: cause.path } : { cause }),
    });
  }
}
