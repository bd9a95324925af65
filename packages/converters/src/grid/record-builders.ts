import { setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../core/convert-error.js';
import { limitError, type Limits } from '../core/limits.js';
import { say, setting } from '../core/message.js';
import { quote } from '../core/quote.js';

/** Makes the dict of one row. There may be fewer values than columns. */
export type RecordBuilder = (values: readonly unknown[]) => UnknownDict;

function dictOf(names: readonly string[], values: readonly unknown[]): UnknownDict {
  const record: UnknownDict = {};
  values.forEach((value, column) => setOwn(record, names[column]!, value));
  return record;
}

/** `JSON.parse` gives a record V8's most compact layout, and makes every key its own, `__proto__` too. */
export function blankRecord(names: readonly string[], width: number): Record<string, string> {
  return JSON.parse(JSON.stringify(dictOf(names, Array(width).fill(''))));
}

/** A name that has been a key is compared by identity, unlike the slice of the input that it was. */
export const asKey = (name: string): string => Object.keys({ [name]: '' })[0]!;

/** `width` is how many values most rows have. */
export function flatBuilder(names: readonly string[], width: number): RecordBuilder {
  // Copying a blank record is twice as fast as adding its keys one by one.
  const blank = blankRecord(names, width);
  const keys = names.map(asKey);
  return (values) => {
    if (values.length !== width) return dictOf(names, values);
    const record: UnknownDict = { ...blank };
    for (let column = 0; column < width; column++) record[keys[column]!] = values[column];
    return record;
  };
}

/** The keys that a header stands for. A dot that has no name on one side, as in `No.`, is only text. */
export function keysOf(name: string): string[] {
  const keys = name.split('.');
  return keys.includes('') ? [name] : keys;
}

interface Branch {
  /** The first header that leads here. */
  name: string;
  children?: Map<string, Branch>;
}

function checkClashes(names: readonly string[], line: number | undefined): void {
  const root: Branch = { name: '' };
  for (const name of names) {
    let branch = root;
    let isNew = true;
    for (const key of keysOf(name)) {
      if (!isNew && branch.children === undefined) break;
      const children = (branch.children ??= new Map());
      isNew = !children.has(key);
      if (isNew) children.set(key, { name });
      branch = children.get(key)!;
    }
    if (isNew) continue;
    const message = say`With ${setting('nested')}, the columns ${quote(branch.name)} and ${quote(name)} need the same key for a value and a dict. Rename one, or read without ${setting('nested')}.`;
    throw new ConvertError('COLUMN_CLASH', message, { line });
  }
}

/** Like `flatBuilder`, but a name such as `a.b` is a path. `line` is the header's. */
export function nestedBuilder(
  names: readonly string[],
  limits: Readonly<Limits>,
  line: number | undefined,
): RecordBuilder {
  const paths = names.map(keysOf);
  if (paths.some((keys) => keys.length > limits.maxDepth)) throw limitError('maxDepth', limits, { line });
  checkClashes(names, line);
  return (values) => {
    const record: UnknownDict = {};
    values.forEach((value, column) => {
      const keys = paths[column]!;
      let dict = record;
      for (let depth = 0; depth < keys.length - 1; depth++) {
        const key = keys[depth]!;
        if (!Object.hasOwn(dict, key)) setOwn(dict, key, {});
        dict = dict[key] as UnknownDict;
      }
      setOwn(dict, keys.at(-1)!, value);
    });
    return record;
  };
}
