import { isDict } from '../dict/is-dict.js';
import { isList, isObject } from '../dict/kinds.js';
import { enter, type Place } from './walk.js';
import { setOwn } from '../dict/set-own.js';

/** Copies dicts, as plain objects, and lists at every depth. Other values are shared. */
export function copyTree<Value>(value: Value, parent?: Place, key?: PropertyKey): Value {
  if (isList(value)) {
    const place = enter(value, parent, key);
    return value.map((item, index) => copyTree(item, place, index)) as Value;
  }
  if (!isDict(value)) return value;
  const place = enter(value, parent, key);
  const copy = {};
  for (const name of Object.keys(value)) {
    const item = value[name];
    // Most values are primitives, and skipping the call for them is measurably faster.
    setOwn(copy, name, isObject(item) ? copyTree(item, place, name) : item);
  }
  return copy as Value;
}
