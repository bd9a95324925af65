import { keysOf } from '../dict/access.js';
import { isBranch, isList } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { checkOptions, optionIn, refuseArgument } from '../errors/arguments.js';
import { fail, nameOf, notADict } from '../errors/failures.js';
import { appendKey } from '../steps/format-path.js';
import { copyTree } from '../walk/copy-tree.js';
import { enter, pathOf, walk, type Trail } from '../walk/walk.js';

export interface FlattenOptions {
  /** The text that joins keys, such as `'__'`. An index is then a key like any other. Default: string paths. */
  separator?: string;
}

export function separatorIn(options: FlattenOptions | undefined): string | undefined {
  checkOptions(options, ['separator']);
  const separator = optionIn(options, 'separator') ?? undefined;
  if (separator === undefined || (typeof separator === 'string' && separator !== '')) return separator;
  refuseArgument('separator', 'a string that is not empty', separator);
}

/** Joins a value's keys, and refuses those that would not split apart again, as `a_` and `b` with `__`. */
function joinKeys(trail: Trail, separator: string): string {
  const path = pathOf(trail);
  const joined = path.join(separator);
  const parts = joined.split(separator);
  const depth = path.findIndex((key, index) => String(key) !== parts[index]);
  if (depth < 0) return joined;
  const wrong = path.slice(0, depth + 1);
  const message = `The key ${nameOf(wrong)} runs into the separator ${JSON.stringify(separator)}. Choose another separator`;
  fail({ code: 'BAD_PATH', message, path: wrong });
}

/**
 * Turns nested dicts and lists into one dict keyed by string paths. An empty dict or list is kept as a
 * value, so that `unflatten` can restore it.
 *
 * @example
 * flatten({ size: { w: 2 }, tags: ['a'], notes: [] }); // { 'size.w': 2, 'tags[0]': 'a', notes: [] }
 * flatten({ DB: { HOSTS: ['a'] } }, { separator: '__' }); // { DB__HOSTS__0: 'a' }
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `list.map(flatten)` needs the second
export function flatten(data: object, options?: FlattenOptions): Record<string, unknown>;
export function flatten(data: object): Record<string, unknown>;
export function flatten(data: object, options?: FlattenOptions): Record<string, unknown> {
  const separator = separatorIn(options);
  if (!isBranch(data)) fail(notADict('data', data));
  const flat = {};
  const pathAtDepth = [''];
  for (const trail of walk(enter(data))) {
    const { value, key, depth } = trail;
    if (depth === 0) continue;
    const path = (pathAtDepth[depth] = appendKey(pathAtDepth[depth - 1]!, key!));
    if (isBranch(value) && (isList(value) ? value : keysOf(value)).length > 0) continue;
    setOwn(flat, separator ? joinKeys(trail, separator) : path, copyTree(value));
  }
  return flat;
}
