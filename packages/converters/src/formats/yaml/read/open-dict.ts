import { isDict, setOwn } from '@dictkit/dict-manip';
import { ConvertError, type Position } from '../../../core/convert-error.js';
import { keysInOrder, setKeyOrder } from '../../../core/key-order.js';
import { quote } from '../../../core/quote.js';
import { isTagKey, untagged } from '../tags.js';

/** A dict that is being read. Its own keys win over merged ones, wherever they stand. */
export class OpenDict {
  readonly #dict: Record<string, unknown> = {};
  readonly #keys: string[] = [];
  /** The keys that a merge gave, and that the dict's own may still replace. */
  #merged: Set<string> | undefined;

  /** Whether the dict has this key of its own already. */
  has(key: string): boolean {
    return Object.hasOwn(this.#dict, key) && !this.#merged?.has(key);
  }

  set(key: string, value: unknown): void {
    if (!this.#merged?.delete(key)) this.#keys.push(key);
    setOwn(this.#dict, key, value);
  }

  /** Takes the value of the merge key at `position`. */
  merge(value: unknown, position: Position): void {
    const dict = this.#dict;
    const earlier = this.#merged;
    const merged = new Set(earlier);
    for (const source of Array.isArray(value) ? value : [value]) {
      if (!isDict(source)) {
        const reason =
          'The merge key << takes a dict or a list of dicts. If it is a plain key, put it in quotes.';
        throw new ConvertError('BAD_YAML', reason, position);
      }
      for (const key of keysInOrder(source)) {
        if (earlier?.has(key) && dict[key] !== source[key]) {
          const reason = `Two merge keys both give ${quote(key)}, and programs differ on which wins. Join them in one list, as in <<: [*first, *second].`;
          throw new ConvertError('BAD_YAML', reason, position);
        }
        if (Object.hasOwn(dict, key)) continue;
        this.set(key, source[key]);
        merged.add(key);
      }
    }
    this.#merged = merged;
  }

  close(): Record<string, unknown> {
    const keys = this.#keys;
    setKeyOrder(this.#dict, keys);
    if (keys.length === 1 && isTagKey(keys[0]!)) untagged.add(this.#dict);
    return this.#dict;
  }
}
