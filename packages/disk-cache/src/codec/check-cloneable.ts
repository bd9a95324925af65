import { types } from 'node:util';
import { builtInClass, describeKind } from '../values/classes.js';
import { beneath, propertyStep, Refusal } from '../values/refusal.js';
import { hasAddedProperties } from '../values/views.js';

/** The error classes that `node:v8` brings back as themselves. */
const ERROR_CLASS = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;

interface Walk {
  seen: Set<object>;
  depth: number;
  deepest: number;
}

/** Throws a `Refusal` at the first part of `value` that `node:v8` would lose, change or reject. Gives its depth. */
export function checkCloneable(value: unknown): number {
  const walk: Walk = { seen: new Set(), depth: 0, deepest: 0 };
  check(value, walk);
  return walk.deepest;
}

function check(value: unknown, walk: Walk): void {
  if (typeof value === 'function' || typeof value === 'symbol') throw new Refusal(describeKind(value));
  if (typeof value !== 'object' || value === null || walk.seen.has(value)) return;
  walk.seen.add(value);
  if (types.isProxy(value)) throw new Refusal('a Proxy');

  const type = builtInClass(value);
  if (type && isImitation(value, type)) throw new Refusal(`an object that only has the prototype of ${type}`);
  switch (type) {
    case 'Object':
    case 'Array':
      return checkProperties(value, walk);
    case 'Map':
    case 'Set':
      allowOnly(value, []);
      return checkItems(value as Iterable<unknown>, walk);
    case 'RegExp':
      if ((value as RegExp).lastIndex !== 0) throw new Refusal('a RegExp whose lastIndex is not 0');
      return allowOnly(value, ['lastIndex']);
    case 'String':
      return allowOnly(value, Object.getOwnPropertyNames(String(value)));
    case 'Date':
    case 'ArrayBuffer':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
      return allowOnly(value, []);
  }
  if (type && ArrayBuffer.isView(value)) return checkView(value);
  if (type && ERROR_CLASS.test(type)) return checkError(value as Error, walk);
  throw new Refusal(Object.getPrototypeOf(value) ? describeKind(value) : 'an object with a null prototype');
}

/** `node:v8` goes by what an object was made as, and `Object.create(Error.prototype)` makes no error. */
function isImitation(value: object, type: string): boolean {
  switch (type) {
    case 'Object':
    case 'Array':
      return Array.isArray(value) !== (type === 'Array');
    case 'Date':
      return !types.isDate(value);
    default:
      return ERROR_CLASS.test(type) && !types.isNativeError(value);
  }
}

function checkProperties(value: object, walk: Walk): void {
  walk.deepest = Math.max(walk.deepest, ++walk.depth);
  for (const key of Reflect.ownKeys(value)) {
    if (typeof key === 'symbol') throw new Refusal(`an object with the symbol key ${String(key)}`);
    if (key === 'length' && Array.isArray(value)) continue;
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    try {
      if (!('value' in property)) throw new Refusal('a getter or setter');
      if (!property.enumerable) throw new Refusal('a property that is not enumerable');
      check(property.value, walk);
    } catch (thrown) {
      throw beneath(propertyStep(key), thrown);
    }
  }
  walk.depth--;
}

function checkItems(items: Iterable<unknown>, walk: Walk): void {
  checkProperties([...items], walk);
}

/** `node:v8` drops the properties of any object other than a plain one or an array. */
function allowOnly(value: object, kept: readonly PropertyKey[]): void {
  const allowed = new Set(kept);
  const lost = Reflect.ownKeys(value).find((key) => !allowed.has(key));
  if (lost !== undefined) {
    throw new Refusal(`${describeKind(value)} with the property ${JSON.stringify(String(lost))}`);
  }
}

function checkView(view: ArrayBufferView): void {
  if (hasAddedProperties(view)) throw new Refusal(`${describeKind(view)} with properties of its own`);
}

function checkError(error: Error, walk: Walk): void {
  const visible = Object.keys(error);
  const hidden = ['message', 'stack', 'cause'].filter((key) => !visible.includes(key));
  allowOnly(error, hidden);
  if (typeof error.message !== 'string') throw new Refusal('an error whose message is not a string');
  checkProperties({ cause: error.cause }, walk);
}
