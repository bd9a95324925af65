import { types } from 'node:util';
import { builtInClass, className, describeKind } from '../values/classes.js';
import { digest } from '../values/hash.js';
import { beneath, propertyStep, Refusal } from '../values/refusal.js';
import { hasAddedProperties } from '../values/views.js';

/** Marks the prototypes of `Obj` and `DictObject`. */
const DICT = /* @__PURE__ */ Symbol.for('dictkit.dict');

function isDict(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || DICT in prototype || builtInClass(value) === 'Object';
}

function symbolsOf(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

function encodeBytes(type: string, view: ArrayBufferView): string {
  return `${type}(${digest(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), 64)})`;
}

/**
 * Writes values as text that is the same for equal values and differs for all others.
 * The text is part of the file format: see docs/cache-format.md before changing it.
 */
export class KeyEncoder {
  readonly #caseMatters: boolean;
  readonly #ancestors = new Set<object>();
  readonly #encodeFunction?: (fn: object) => string;

  /** Without `encodeFunction`, a function is refused. */
  constructor(caseMatters: boolean, encodeFunction?: (fn: object) => string) {
    this.#encodeFunction = encodeFunction;
    this.#caseMatters = caseMatters;
  }

  /** Throws a `Refusal` at a part that cannot be in a key. */
  encode(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return JSON.stringify(this.#caseMatters ? value : value.toLowerCase());
      case 'number':
        return Object.is(value, -0) ? '-0' : String(value);
      case 'bigint':
        return `${value}n`;
      case 'boolean':
      case 'undefined':
        return String(value);
      case 'object':
        return value === null ? 'null' : this.#enter(value);
      default:
        if (typeof value === 'function' && this.#encodeFunction) return this.#encodeFunction(value);
        throw new Refusal(describeKind(value));
    }
  }

  #enter(value: object): string {
    if (this.#ancestors.has(value)) throw new Refusal('a circular reference');
    this.#ancestors.add(value);
    const text = this.#object(value);
    this.#ancestors.delete(value);
    return text;
  }

  #object(value: object): string {
    if (isDict(value)) return this.#properties(value, Object.keys(value));
    const type = builtInClass(value);
    const content = this.#builtIn(type, value);
    if (content === undefined) return this.#instance(value);
    // Deno marks each URL with a symbol of its own.
    const added = this.#properties(value, addedKeys(value), type === 'URL' ? symbolsOf(new URL('a:')) : []);
    return added === '{}' ? content : content + added;
  }

  #builtIn(type: string | undefined, value: object): string | undefined {
    switch (type) {
      case 'Array':
        return this.#list(value as unknown[]);
      case 'Map':
      case 'Set':
        return type + this.#list([...(value as Iterable<unknown>)]);
      case 'Date':
        return `Date(${(value as Date).getTime()})`;
      case 'RegExp':
        return `RegExp(${JSON.stringify(String(value))},${this.encode((value as RegExp).lastIndex)})`;
      case 'URL':
        return `URL(${JSON.stringify((value as URL).href)})`;
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        return encodeBytes(type, new DataView(value as ArrayBuffer));
      default:
        return type && ArrayBuffer.isView(value) ? encodeBytes(type, value) : undefined;
    }
  }

  #instance(value: { toJSON?: unknown }): string {
    if (types.isPromise(value)) throw new Refusal('a promise, and a key cannot wait for one');
    if (typeof value.toJSON !== 'function') throw new Refusal(`${describeKind(value)} without toJSON()`);
    try {
      return `new ${JSON.stringify(className(value))}(${this.encode(value.toJSON())})`;
    } catch (thrown) {
      throw beneath('.toJSON()', thrown);
    }
  }

  #list(items: unknown[]): string {
    const parts: string[] = [];
    try {
      for (let i = 0; i < items.length; i++) parts.push(i in items ? this.encode(items[i]) : 'hole');
    } catch (thrown) {
      throw beneath(`[${parts.length}]`, thrown);
    }
    return `[${parts.join()}]`;
  }

  #properties(value: object, keys: string[], builtInSymbols: symbol[] = []): string {
    if (symbolsOf(value).some((key) => !builtInSymbols.includes(key)))
      throw new Refusal('an object with a symbol key');
    const parts = keys.sort().map((key) => {
      try {
        return `${JSON.stringify(key)}:${this.encode((value as Record<string, unknown>)[key])}`;
      } catch (thrown) {
        throw beneath(propertyStep(key), thrown);
      }
    });
    return `{${parts.join()}}`;
  }
}

/** The properties that were put on a built-in object, such as `index` on the array that `match` returns. */
function addedKeys(value: object): string[] {
  const isView = ArrayBuffer.isView(value);
  if (isView && !hasAddedProperties(value)) return [];
  const keys = Object.keys(value);
  if (!isView && !Array.isArray(value)) return keys;
  // An array lists its indexes first.
  const { length = 0 } = value as { length?: number };
  const lastIndex = keys.findLastIndex((key) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < length);
  return keys.slice(lastIndex + 1);
}
