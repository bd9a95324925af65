import { setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { cannot } from '../messages.js';
import { findMember, type Key } from '../properties.js';

/** What a `DictDataClass` keeps about itself. */
export interface RawState {
  /** The instance behind its Proxy. Its own enumerable properties are the fields. */
  readonly target: RawTarget;
  /** Whether `fromDict` is done. Until then an assignment declares a field, as in a constructor. */
  isLoaded: boolean;
  /** The keys of `rawData` that were put on the target to seal it. They are no fields. */
  readonly sealed: Set<Key>;
}

/** The key of the `RawState`. */
export const RAW_STATE = /* @__PURE__ */ Symbol('rawState');

/** A `DictDataClass` behind its Proxy. */
export type RawTarget = UnknownDict & { rawData: UnknownDict; [RAW_STATE]: RawState };

/** The one handler of every `DictDataClass`: it shows the keys of `rawData` as if they were fields. */
export const rawDataHandler: ProxyHandler<RawTarget> = {
  get: (target, key, receiver) =>
    isExtra(target, key) ? target.rawData[key] : Reflect.get(target, key, receiver),

  set(target, key, value, receiver) {
    const isDeclared = Object.hasOwn(target, key) || findMember(target, key)?.set;
    if (isDeclared || typeof key === 'symbol' || !Object.isExtensible(target)) {
      return Reflect.set(target, key, value, receiver);
    }
    setOwn(target[RAW_STATE].isLoaded || isExtra(target, key) ? target.rawData : target, key, value);
    return true;
  },

  has: (target, key) => key in target || isExtra(target, key),

  // A deleted field must not come back with its raw value.
  deleteProperty: (target, key) =>
    Reflect.deleteProperty(target, key) && Reflect.deleteProperty(target.rawData, key),

  ownKeys: (target) => [...Reflect.ownKeys(target), ...extraKeys(target)],

  getOwnPropertyDescriptor: (target, key) =>
    Object.getOwnPropertyDescriptor(isExtra(target, key) ? target.rawData : target, key),

  /** A Proxy that takes no more keys may show only those of its target, so the extra ones go there. */
  preventExtensions(target) {
    for (const key of extraKeys(target)) {
      target[RAW_STATE].sealed.add(key);
      Object.defineProperty(target, key, {
        get: () => target.rawData[key],
        set(value) {
          if (Object.isFrozen(target))
            throw new TypeError(cannot('set', [key], 'it is frozen. Make the change in a copy'));
          setOwn(target.rawData, key, value);
        },
        enumerable: true,
        configurable: true,
      });
    }
    return Reflect.preventExtensions(target);
  },
};

/** Whether a key is in the raw data, and is neither a field nor a member. */
function isExtra(target: RawTarget, key: Key): boolean {
  if (!Object.hasOwn(target.rawData, key) || !Object.isExtensible(target)) return false;
  return key === '__proto__' ? !Object.hasOwn(target, key) : !(key in target);
}

function extraKeys(target: RawTarget): string[] {
  return Object.keys(target.rawData).filter((key) => isExtra(target, key));
}
