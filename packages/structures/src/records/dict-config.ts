import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { toShape } from '../keyed/to-shape.js';
import { wrongArgument } from '../messages.js';
import { layoutOf } from './tuple-layout.js';

/** Which of the raw data and the fields `toDict()` gives, and which of the two wins. */
export type DictConfigMode = 'mergeFields' | 'mergeRaw' | 'fields' | 'raw';

/** Shapes what `toDict()` of a `DictDataClass` gives. */
export interface DictConfig<Mode = DictConfigMode> {
  /** Default: `'mergeFields'`, the raw data with the fields on top. */
  mode?: Mode;
  /** Keys to omit. Default: none. */
  exclude?: readonly string[];
  /** Keys whose items are turned into dicts. Default: none. */
  listify?: readonly string[];
  /** What `listify` applies to each item. Default: a function that gives the item's dict form, if it has one. */
  listifyCast?(item: unknown): unknown;
}

/** The dict that a configuration makes of an instance's fields and raw data. */
export function applyDictConfig(
  config: DictConfig<string>,
  fields: UnknownDict,
  raw: UnknownDict,
): UnknownDict {
  const { mode = 'mergeFields', exclude = [], listify = [], listifyCast = toDict } = config;
  if (!Array.isArray(exclude)) throw wrongArgument('a list of keys for dictConfig.exclude', exclude);
  if (!Array.isArray(listify)) throw wrongArgument('a list of keys for dictConfig.listify', listify);
  if (typeof listifyCast !== 'function')
    throw wrongArgument('a function for dictConfig.listifyCast', listifyCast);

  const dict = merge(mode, fields, raw);
  for (const key of exclude) delete dict[key];
  for (const key of listify) {
    const value = dict[key];
    if (!Object.hasOwn(dict, key) || value == null) continue;
    const hasItems = Array.isArray(value) || value instanceof Set;
    setOwn(dict, key, hasItems ? Array.from(value, (item) => listifyCast(item)) : listifyCast(value));
  }
  return dict;
}

function merge(mode: string, fields: UnknownDict, raw: UnknownDict): UnknownDict {
  if (mode === 'mergeFields') return { ...raw, ...fields };
  if (mode === 'mergeRaw') return { ...fields, ...raw };
  if (mode === 'fields') return { ...fields };
  if (mode === 'raw') return { ...raw };
  throw wrongArgument('"mergeFields", "mergeRaw", "fields" or "raw" for dictConfig.mode', mode);
}

/** The dict form of an item. One that has none stays as it is. */
function toDict(item: unknown): unknown {
  if (typeof item !== 'object' || item === null) return item;
  if (isDict(item)) return toShape(item, 'dict', 'dict');
  if (layoutOf(item)) return { ...item };
  const method: unknown = Object.getPrototypeOf(item).toDict;
  return typeof method === 'function' ? method.call(item) : item;
}
