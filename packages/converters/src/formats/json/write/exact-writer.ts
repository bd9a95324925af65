import { formatPath, isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { ExactNumber } from '../../../core/exact-number.js';
import { keysInOrder } from '../../../core/key-order.js';
import { describe, quote } from '../../../core/quote.js';
import { TextPieces } from '../../../core/text-pieces.js';
import type { Warn } from '../../../core/warnings.js';
import { isPlain } from './is-plain.js';

type Key = string | number;

/** Parts up to this size are left to `JSON.stringify`. Each level checks its part anew, so deep ones do not try. */
const MAX_NATIVE_ENTRIES = 1000;
const MAX_NATIVE_LEVEL = 16;

/** A list or dict that is being written. */
interface Frame {
  /** The object as the user gave it. */
  source: unknown;
  /** What its `toJSON` gave, or the same object. */
  value: Record<Key, unknown>;
  /** A dict's keys. A list has none. */
  keys: string[] | undefined;
  length: number;
  next: number;
  isEmpty: boolean;
}

/** Writes any value as JSON, or says why it cannot. It keeps its own stack, so any depth will do. */
export class ExactWriter {
  readonly #warn: Warn;
  readonly #indent: string;
  readonly #root: Key[];
  readonly #frames: Frame[] = [];
  readonly #ancestors = new Set<unknown>();

  constructor(warn: Warn, indent: string, root: Key | undefined) {
    this.#warn = warn;
    this.#indent = indent;
    this.#root = root === undefined ? [] : [root];
  }

  *pieces(source: unknown): Generator<string> {
    const value = unwrap(source, '');
    if (value === undefined && this.#root.length === 0) throw this.#unwritable(value);
    const text = new TextPieces();
    text.add(this.#begin(source, value));
    for (let frame; (frame = this.#frames.at(-1));) {
      if (text.isFull) yield text.take();
      text.add(frame.next < frame.length ? this.#nextEntry(frame) : this.#close(frame));
    }
    yield text.take();
  }

  #nextEntry(frame: Frame): string {
    const key = keyAt(frame, frame.next++);
    const source = frame.value[key];
    const value = unwrap(source, key);
    // A key without a value reads back as `undefined` when it is left out.
    if (value === undefined && frame.keys !== undefined) return '';
    let text = frame.isEmpty ? this.#newLine() : `,${this.#newLine()}`;
    frame.isEmpty = false;
    if (frame.keys !== undefined) text += JSON.stringify(key) + (this.#indent === '' ? ':' : ': ');
    return text + this.#begin(source, value);
  }

  /** Writes a scalar or a small part, or the opening bracket of a list or dict. */
  #begin(source: unknown, value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
    if (value instanceof ExactNumber) return value.toString();
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) return this.#asNull(String(value));
      return Object.is(value, -0) ? '-0' : String(value);
    }
    if (value === undefined) return this.#asNull('undefined');
    if (value === null) return source instanceof Date ? this.#asNull('an invalid Date') : 'null';
    if (this.#frames.length < MAX_NATIVE_LEVEL && isPlain(value, MAX_NATIVE_ENTRIES)) {
      const text = JSON.stringify(value, null, this.#indent);
      return this.#indent === '' ? text : text.replaceAll('\n', this.#newLine());
    }
    if (!Array.isArray(value) && !isDict(value) && tagOf(value) !== 'Object') throw this.#unwritable(value);
    if (this.#ancestors.has(source)) {
      throw new ConvertError('CYCLE', `The value${this.#place()} contains itself, which JSON cannot hold.`);
    }

    const keys = Array.isArray(value) ? undefined : keysInOrder(value);
    const { length } = keys ?? (value as unknown[]);
    this.#ancestors.add(source);
    this.#frames.push({ source, value: value as Frame['value'], keys, length, next: 0, isEmpty: true });
    return keys === undefined ? '[' : '{';
  }

  #close({ source, keys, isEmpty }: Frame): string {
    this.#ancestors.delete(source);
    this.#frames.pop();
    return (isEmpty ? '' : this.#newLine()) + (keys === undefined ? ']' : '}');
  }

  #newLine(): string {
    return this.#indent === '' ? '' : `\n${this.#indent.repeat(this.#frames.length)}`;
  }

  #asNull(what: string): string {
    this.#warn('WRITTEN_AS_NULL', () => `JSON cannot hold ${what}${this.#place()}, so null was written.`);
    return 'null';
  }

  #unwritable(value: unknown): ConvertError {
    const remedy = 'Turn it into a dict, a list or text first.';
    return new ConvertError('BAD_VALUE', `JSON cannot hold ${describe(value)}${this.#place()}. ${remedy}`);
  }

  #place(): string {
    const path = [...this.#root, ...this.#frames.map((frame) => keyAt(frame, frame.next - 1))];
    return path.length === 0 ? '' : ` at ${quote(formatPath(path))}`;
  }
}

function keyAt({ keys }: Frame, index: number): Key {
  return keys === undefined ? index : keys[index]!;
}

/** The kind of an object. All but `Object` keep their contents where `Object.keys` does not find them. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** What an object asks to be written as: the result of its `toJSON`, or the primitive that it boxes. */
function unwrap(value: unknown, key: Key): unknown {
  if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return value;
  // `in` comes first, since an Obj answers for any key that is read.
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON(String(key));
  const isBoxed = [String, Number, Boolean, BigInt].some((Box) => value instanceof Box);
  return isBoxed ? value.valueOf() : value;
}
