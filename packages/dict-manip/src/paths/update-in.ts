import { ABSENT } from '../dict/access.js';
import { expectFunction, type ValueTransformer } from '../errors/arguments.js';
import { isWildcard, type DictPath } from '../steps/keys.js';
import type { CheckedPath } from '../types/completion.js';
import type { Updater } from '../types/value-at-path.js';
import { changeIn } from './change-in.js';
import { toSteps } from './to-keys.js';

/**
 * Like `setIn`, with the value that `update` makes of the one that is there. With a wildcard, only what
 * the path matches is updated. Without one, `update` gets `undefined` for a value that is absent.
 *
 * @example
 * updateIn({ cart: [{ count: 1 }, { count: 4 }] }, 'cart[*].count', (count) => count + 1);
 * // { cart: [{ count: 2 }, { count: 5 }] }
 */
export function updateIn<Data, const Path extends DictPath>(
  data: Data,
  path: CheckedPath<Data, Path, true>,
  update: NoInfer<Updater<Data, Path>>,
): Data;
export function updateIn(data: unknown, path: DictPath, update: ValueTransformer): unknown {
  expectFunction('update', update);
  const steps = toSteps(path);
  const creates = !steps.some(isWildcard);
  const apply = (held: unknown): unknown => {
    if (held !== ABSENT) return update(held);
    const created = creates ? update(undefined) : undefined;
    return created === undefined ? ABSENT : created;
  };
  return changeIn(data, steps, { apply, creates });
}
