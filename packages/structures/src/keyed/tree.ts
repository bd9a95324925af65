import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { put } from '../properties.js';
import { store } from './changes.js';
import { stateOf, type ParentLink } from './keyed-state.js';

/** The copy of each object met so far, which keeps cycles and shared parts as they were. */
export type Copies = Map<unknown, unknown>;

/** Copies a value that is to be stored where `link` says. */
export type Copier = (value: unknown, link?: ParentLink) => unknown;

/** What differs between one kind of copy and another. Lists are always copied, and primitives never. */
export interface CopyRules {
  /** What a dict is copied into: an empty dict, or an empty list for its values. `undefined` keeps the dict. */
  blank(dict: UnknownDict, link?: ParentLink): object | undefined;
  /** The entries to copy. Default: the dict's own. */
  entries?(dict: UnknownDict): [string, unknown][];
  /** Copies the values of a dict. Default: these rules again. */
  copyValue?: Copier;
  /** Gets the copy of each dict once it is full. */
  finish?(copy: object): void;
  /** Copies an object that is neither a dict nor a list. `undefined` shares it, as is the default. */
  copyOther?(object: object): unknown;
}

/** Makes a function that copies by `rules`. Each copy is noted before it is filled, so that a cycle finds it. */
export function copier(rules: CopyRules, copies: Copies = new Map()): Copier {
  const { entries = Object.entries, copyValue = copy } = rules;

  function copy(value: unknown, link?: ParentLink): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (Array.isArray(value)) return copyList(value, link);
    return isDict(value) ? copyDict(value, link) : (rules.copyOther?.(value) ?? value);
  }

  function copyList(source: unknown[], parent?: ParentLink): unknown[] {
    const list = source.slice();
    copies.set(source, list);
    list.forEach((item, key) => (list[key] = copy(item, { parent, key })));
    return list;
  }

  function copyDict(source: UnknownDict, link?: ParentLink): object {
    const dict = rules.blank(source, link);
    if (!dict) return source;
    copies.set(source, dict);
    const state = stateOf(dict);
    for (const [key, item] of entries(source)) {
      const value = copyValue(item, { parent: state ?? link, key });
      if (state) store(state, key, value);
      else if (Array.isArray(dict)) dict.push(value);
      else put(dict, key, value);
    }
    rules.finish?.(dict);
    return dict;
  }

  return copy;
}

/** Copies a value that is to be stored at `link`. A reference to an object that will hold it stays one. */
export function copyBelow(
  link: ParentLink,
  value: unknown,
  blank: CopyRules['blank'],
  copies: Copies = new Map(),
): unknown {
  for (let above = link.parent; above; above = above.parent) copies.set(above.proxy, above.proxy);
  return copier({ blank }, copies)(value, link);
}

/** A dict and the dicts that it holds, in lists too, each once. It passes over those that `enters` refuses. */
export function dictsIn(root: UnknownDict, enters?: (dict: UnknownDict) => boolean): UnknownDict[] {
  const dicts: UnknownDict[] = [];
  // A set goes on to the items that are added while it is iterated, and takes a cycle only once.
  const reached = new Set<unknown>([root]);
  for (const value of reached) {
    if (isDict(value) && enters?.(value) !== false) dicts.push(value);
    else if (!Array.isArray(value)) continue;
    for (const item of Object.values(value)) reached.add(item);
  }
  return dicts;
}
