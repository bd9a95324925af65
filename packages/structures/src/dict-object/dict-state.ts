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

  override has(key: Key): boolean {
    return this.keysFor(key).length > 0;
  }

  /** A token counts as an own key, so that code which asks before it writes finds the value it would replace. */
  override describe(token: Key): PropertyDescriptor | undefined {
    const keys = this.keysFor(token);
    const found = keys.length === 1 ? super.describe(keys[0]!) : undefined;
    return found && { ...found, enumerable: false };
  }

  override delete(key: Key): void {
    const slot = this.slot(key);
    super.delete(slot);
    const token = tokenOf(slot);
    if (token === undefined) return;
    const keys = this.keysByToken.get(token);
    if (keys?.delete(slot) && keys.size === 0) this.keysByToken.delete(token);
  }

  protected override dataFor(slot: Key): UnknownDict {
    const token = tokenOf(slot);
    if (token !== undefined)
      this.keysByToken.set(token, (this.keysByToken.get(token) ?? new Set()).add(slot));
    return super.dataFor(slot);
  }
}
