import { isPrimitive } from '../dict/kinds.js';
import { checkOptions } from '../errors/arguments.js';
import { diveToDicts } from '../find/dive-to-dicts.js';
import { diveToLowestLists } from '../find/dive-to-lowest-lists.js';
import { copyTree } from '../walk/copy-tree.js';
import { mergeTuplishPair } from './merge-tuplish-pair.js';

export interface ConvertTuplishDictOptions {
  /** The key under which the pairs are found. Default: they are searched for in all of the data. */
  pairName?: string;
  /** The key that holds a pair's key or path. It counts only with `valName`. Default: pairs are lists. */
  keyName?: string;
  /** The key that holds a pair's value. If it equals `keyName`, it holds the whole pair. Default: none. */
  valName?: string;
}

/** The values under a name in the dicts that have it. Without a name, the data itself. */
function valuesUnder(data: unknown, name: string | undefined): unknown[] {
  return name == null ? [data] : Array.from(diveToDicts(data, name), (dict) => dict[name]);
}

function* listedPairs(data: unknown): Generator<unknown[]> {
  const lists = diveToLowestLists(data);
  for (let found = lists.next(); !found.done;) {
    const isPair = found.value.length > 1 && found.value.slice(0, -1).every(isPrimitive);
    if (isPair) yield found.value;
    found = lists.next(!isPair);
  }
}

function pairsIn(data: unknown, { keyName, valName }: ConvertTuplishDictOptions): unknown[][] {
  const isNamed = keyName != null && valName != null;
  if (isNamed && keyName !== valName) {
    return Array.from(diveToDicts(data, keyName, valName), (dict) => [
      ...[dict[keyName]].flat(),
      dict[valName],
    ]);
  }
  return valuesUnder(data, isNamed ? keyName : undefined).flatMap((part) => [...listedPairs(part)]);
}

/**
 * Turns a list of pairs, as XML and many APIs deliver them, into a dict. Of two pairs with one key, the
 * later wins.
 *
 * @example
 * const tags = [{ Key: 'env', Value: 'test' }, { Key: 'team', Value: 'ops' }];
 * convertTuplishDict(tags, { keyName: 'Key', valName: 'Value' }); // { env: 'test', team: 'ops' }
 */
export function convertTuplishDict(
  data: unknown,
  options: ConvertTuplishDictOptions = {},
): Record<string, unknown> {
  checkOptions(options, ['pairName', 'keyName', 'valName']);
  const dict = {};
  for (const part of valuesUnder(data, options.pairName)) {
    // A later pair may write into an earlier pair's value, which must not be the caller's.
    for (const pair of pairsIn(part, options)) mergeTuplishPair(copyTree(pair), dict);
  }
  return dict;
}
