import { isDeepStrictEqual, types } from 'node:util';
import { checkCloneable } from '../codec/check-cloneable.js';
import { serializer } from '../codec/serializer.js';
import { v8Codec } from '../codec/v8-codec.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { failure } from '../errors/failure.js';
import type { Report } from '../errors/reporter.js';
import { Refusal } from '../values/refusal.js';
import type { DiskCacheHooks } from './disk-cache-method.js';
import type { Change, Entry, UsageIndex } from './usage-index.js';

/** An entry's array as the hooks have it, with a copy that shows whether they changed it. */
interface Notes {
  serialised: string | undefined;
  live: unknown[];
  saved: unknown[];
}

/** Records changes, and returns the index as it then is. */
type Update = (changes?: Change[]) => UsageIndex;

/** Runs the hooks of `DiskCacheMethod.CUSTOM`, and saves what they write in their arrays. */
export class CustomHooks {
  readonly #hooks: DiskCacheHooks;
  readonly #maxSize: number;
  readonly #update: Update;
  readonly #report: Report;
  readonly #notes = new WeakMap<Entry, Notes>();

  constructor(hooks: DiskCacheHooks, maxSize: number, update: Update, report: Report) {
    this.#hooks = hooks;
    this.#maxSize = maxSize;
    this.#update = update;
    this.#report = report;
  }

  notify(hook: 'before' | 'after', key: string): void {
    if (this.#hooks[hook]) this.#run(hook, (index) => this.#hooks[hook]!(this.#maxSize, index, key));
  }

  choose(): unknown {
    return this.#run('choose', (index) => this.#hooks.choose(this.#maxSize, index));
  }

  #run(name: string, hook: (index: Map<string, unknown[]>) => unknown): unknown {
    const entries = [...this.#update().entries.values()];
    const index = new Map(entries.map((entry) => [entry.key, this.#notesOf(entry).live]));
    const fail = (cause: unknown): void =>
      this.#report(failure('HOOK_FAILED', `cacheArg.${name} threw`, cause));
    let answer: unknown;
    try {
      answer = hook(index);
      if (types.isPromise(answer)) answer.catch(fail);
    } catch (cause) {
      fail(cause);
    }
    const changes = entries.flatMap((entry) => this.#changesTo(entry, index.get(entry.key)));
    if (changes.length > 0) this.#update(changes);
    return answer;
  }

  #notesOf(entry: Entry): Notes {
    let notes = this.#notes.get(entry);
    if (!notes || notes.serialised !== entry.notes) {
      notes = { serialised: entry.notes, live: parse(entry.notes), saved: parse(entry.notes) };
      this.#notes.set(entry, notes);
    }
    return notes;
  }

  /** `assigned` is what the Map now holds for the entry: a hook may have set a new array. */
  #changesTo(entry: Entry, assigned: unknown): Change[] {
    const notes = this.#notesOf(entry);
    const live = Array.isArray(assigned) ? assigned : notes.live;
    if (isDeepStrictEqual(live, notes.saved)) return [];
    try {
      checkCloneable(live);
      const serialised = serializer().serialize(live).toString('base64');
      this.#notes.set(entry, { serialised, live, saved: parse(serialised) });
      return [{ type: 'notes', key: entry.key, notes: serialised }];
    } catch (thrown) {
      this.#notes.delete(entry);
      this.#report(unsaved(thrown));
      return [];
    }
  }
}

function parse(serialised: string | undefined): unknown[] {
  return serialised ? (v8Codec.decode(Buffer.from(serialised, 'base64')) as unknown[]) : [];
}

function unsaved(thrown: unknown): DiskCacheError {
  const what = 'A change that a cacheArg hook made to an array was undone';
  return thrown instanceof Refusal
    ? new DiskCacheError(
        'HOOK_FAILED',
        `${what}: array${thrown.path} is ${thrown.what}. Keep plain data there.`,
      )
    : failure('HOOK_FAILED', what, thrown);
}
