import type { UnknownDict } from '@dictkit/dict-manip';
import { pathTo, type Key } from '../keyed/place.js';
import { DictObjectState } from './dict-object-state.js';
import { KeyError } from './key-error.js';
import { tokenOf } from './token.js';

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
