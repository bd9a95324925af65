import type { UnknownDict } from '@dictkit/dict-manip';
import { pathTo } from '../keyed/keyed-state.js';
import type { Key } from '../properties.js';
import { DictObjectState } from './dict-object-state.js';
import { KeyError } from './key-error.js';

/** The state of a `Dict`: a `DictObject` that knows which keys each token fits. */
export class DictState extends DictObjectState {
  readonly keysByToken = new Map<Key, Set<Key>>();

  override slot(key: Key): Key {
    const keys = this.keysFor(key);
    if (keys.length < 2) return keys[0] ?? key;
    const fits = keys.map((fit) => JSON.stringify(fit)).join(' and ');
    throw new KeyError(`this token fits ${fits}. Use the key itself`, 'AMBIGUOUS_TOKEN', pathTo(this, key));
  }

  override keysFor(key: Key): Key[] {
    return super.has(key) ? [key] : [...(this.keysByToken.get(key) ?? [])];
  }

  /** A token counts as an own key, so that code which asks before it writes finds the value it would replace. */
  override has(key: Key): boolean {
    return super.has(key) || this.keysByToken.has(key);
  }

  override add(slot: Key, value?: unknown): UnknownDict {
    const token = tokenOf(slot);
    if (token) this.keysByToken.set(token, (this.keysByToken.get(token) ?? new Set()).add(slot));
    return super.add(slot, value);
  }

  override drop(slot: Key): void {
    const token = tokenOf(slot);
    const keys = token && this.keysByToken.get(token);
    if (keys && keys.delete(slot) && keys.size === 0) this.keysByToken.delete(token);
    super.drop(slot);
  }
}

const IDENTIFIER = /^[$_\p{ID_Start}][$\u200c\p{ID_Continue}\u200d]*$/u;
const NOT_IN_TOKEN = /[^\p{L}\p{M}\p{Nd}_]/gu;

/** The other spelling that a key answers to in a `Dict`, if it has one. */
export function tokenOf(key: PropertyKey): string | undefined {
  if (typeof key !== 'string' || IDENTIFIER.test(key)) return undefined;
  const token = key.replace(NOT_IN_TOKEN, '_');
  return token === key ? undefined : token;
}
