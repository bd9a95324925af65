import { v8Codec } from '../codec/v8-codec.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callKey } from '../key/call-key.js';
import type { Settings, Subject } from '../options/settings.js';

/** A call of the cached function, which may have to wait before the function starts. */
export class Call {
  readonly key: string;
  started = false;
  /** The function got other arguments than the key stands for, so its result is of use to nobody else. */
  strayed = false;
  readonly #settings: Settings;
  readonly #fn: Subject['fn'];
  readonly #self: unknown;
  #args: unknown[];
  #postponed?: { copy: Buffer | undefined };

  /** Throws as `callKey` does. */
  constructor(settings: Settings, fn: Subject['fn'], self: unknown, args: unknown[]) {
    this.key = callKey(settings, self, args);
    this.#settings = settings;
    this.#fn = fn;
    this.#self = self;
    this.#args = args;
  }

  /** The caller is about to go on, and may change the arguments before the function has seen them. */
  postpone(): void {
    if (!this.started) this.#postponed ??= { copy: this.#copyArguments() };
  }

  run(): unknown {
    this.started = true;
    if (this.#postponed && !this.#keepsKey(this.#args)) this.#restore(this.#postponed.copy);
    return this.#fn.apply(this.#self, this.#args);
  }

  #copyArguments(): Buffer | undefined {
    const { key, nameConverters } = this.#settings;
    // What those options leave out of a key may be too large to copy on each call.
    if (key || nameConverters.length > 0) return undefined;
    if (!this.#args.some((argument) => typeof argument === 'object')) return undefined;
    return unlessItThrows(() => v8Codec.encode(this.#args));
  }

  #restore(copy: Buffer | undefined): void {
    const original = copy && unlessItThrows(() => v8Codec.decode(copy) as unknown[]);
    if (original && this.#keepsKey(original)) {
      this.#args = original;
      return;
    }
    this.strayed = true;
    const message = 'The arguments changed while the call waited, so its result was not cached. Pass a copy.';
    this.#settings.report(new DiskCacheError('UNCACHEABLE_RESULT', message));
  }

  #keepsKey(args: unknown[]): boolean {
    return unlessItThrows(() => callKey(this.#settings, this.#self, args)) === this.key;
  }
}

function unlessItThrows<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
