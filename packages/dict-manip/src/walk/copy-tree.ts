import { keysOf, removeKey, writeOwnKey } from '../dict/access.js';
import { isDict, isEnvironment, type UnknownDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { enter, type Trail } from './walk.js';

/** What a copy takes for a dict, and how it makes and fills the dict's twin. */
export interface CopyRules {
  isDict(value: unknown): value is object;
  blank(dict: object): object;
  store(twin: object, key: PropertyKey, value: unknown): void;
}

const AS_PLAIN: CopyRules = { isDict, blank: () => ({}), store: setOwn };

/** Copies dicts, by default as plain objects, and lists at every depth. Other values are shared. */
export function copyTree<Value>(value: Value, parent?: Trail, key?: PropertyKey, rules = AS_PLAIN): Value {
  if (isList(value)) {
    const trail = enter(value, parent, key);
    return value.map((item, index) => copyTree(item, trail, index, rules)) as Value;
  }
  if (!rules.isDict(value)) return value;
  const trail = enter(value, parent, key);
  const twin = rules.blank(value);
  const isMap = rules !== AS_PLAIN && value instanceof Map;
  for (const name of isMap ? keysOf(value) : Object.keys(value)) {
    const item = isMap ? value.get(name) : (value as UnknownDict)[name];
    // Most values are primitives, and skipping the call for them is measurably faster.
    rules.store(twin, name, isObject(item) ? copyTree(item, trail, name, rules) : item);
  }
  return twin as Value;
}

/** `DictObject` has this static, which gives a new instance the options and the keys of another. */
type Imitating = (new () => object) & { 'dictkit.imitate'?(blank: object, model: object): void };

/** A dict of the same class, ready to take the values of `dict`. */
export function blankLike(dict: object): object {
  if (isEnvironment(dict)) return {};
  const Class: Imitating | undefined = Object.getPrototypeOf(dict)?.constructor;
  const blank: object = Class ? new Class() : Object.create(null);
  for (const key of keysOf(blank)) removeKey(blank, key);
  Class?.['dictkit.imitate']?.(blank, dict);
  return blank;
}

function isCollection(value: unknown): value is object {
  return isObject(value) && [Map.prototype, Set.prototype].includes(Object.getPrototypeOf(value));
}

const ALIKE: CopyRules = {
  isDict: (value): value is object => isDict(value) || isCollection(value),
  // A Set's items are shared like a Map's keys, since both are found by their identity.
  blank: (value) => (value instanceof Set ? new Set(value) : blankLike(value)),
  store: writeOwnKey,
};

/** A copy in which dicts keep their classes, and which has its own Maps and Sets too. */
export function copyAlike<Value>(value: Value): Value {
  return copyTree(value, undefined, undefined, ALIKE);
}
