import { isDict } from '../dict/is-dict.js';
import { setOwn } from '../dict/set-own.js';
import { checkOptions, toPairs } from '../errors/arguments.js';

type Pair<Value = unknown> = readonly [key: PropertyKey, value: Value];

export interface TuplesToDictOptions<Value = unknown> {
  /** More pairs, applied before the others. Default: none. */
  allPairs?: Iterable<Pair<Value>>;
}

type ValueOf<Argument> =
  Argument extends Pair<infer Value>
    ? Value
    : Argument extends TuplesToDictOptions<infer Value>
      ? Value
      : never;

/**
 * Makes a dict from `[key, value]` pairs. Of two pairs with one key, the later wins.
 *
 * @example
 * tuplesToDict(['b', 3], { allPairs: new Map([['a', 1], ['b', 2]]) }); // { a: 1, b: 3 }
 */
export function tuplesToDict<Pairs extends Pair[] | [...Pair[], TuplesToDictOptions]>(
  ...pairs: Pairs
): Record<string, ValueOf<Pairs[number]>>;
export function tuplesToDict(...pairs: unknown[]): unknown {
  const last = pairs.at(-1);
  const options = (last === undefined || isDict(last) ? pairs.pop() : undefined) as
    TuplesToDictOptions | undefined;
  checkOptions(options, ['allPairs']);
  const dict = {};
  for (const [key, value] of toPairs([...(options?.allPairs ?? []), ...pairs])) setOwn(dict, key, value);
  return dict;
}
