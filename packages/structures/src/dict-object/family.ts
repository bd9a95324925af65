import type { UnknownDict } from '@dictkit/dict-manip';
import { checkUnlocked, store } from '../keyed/changes.js';
import type { ParentLink } from '../keyed/keyed-state.js';
import { copyBelow, dictsIn, type Copies } from '../keyed/tree.js';
import type { Key } from '../properties.js';
import { dictObjectStateOf, requiredState, type DictObjectState } from './dict-object-state.js';

/** A `DictObject` and those that it made from its nested dicts, at every depth. */
export function familyOf(root: DictObjectState): DictObjectState[] {
  return dictsIn(root.proxy, (dict) => isAtOrBelow(dictObjectStateOf(dict), root)).map(requiredState);
}

/** Turns the dicts that a `DictObject` holds, directly or in lists, into `DictObject`s with its options. */
export function convertDicts(root: DictObjectState, recursive: boolean): void {
  const family = familyOf(root);
  const copies: Copies = new Map(family.map(({ proxy }) => [proxy, proxy]));

  const changes = (recursive ? family : [root]).flatMap((state) =>
    Object.entries(state.proxy).flatMap(([key, value]): [DictObjectState, Key, unknown][] => {
      const blank = (dict: UnknownDict, link?: ParentLink): object | undefined =>
        recursive || holderOf(link) === root ? state.convert(dict, link) : undefined;
      const converted = copyBelow({ parent: state, key }, value, blank, copies);
      if (Object.is(converted, value)) return [];
      checkUnlocked(state, 'set', key);
      return [[state, key, converted]];
    }),
  );
  for (const [state, key, converted] of changes) store(state, key, converted);
}

function isAtOrBelow(link: ParentLink | undefined, root: ParentLink): boolean {
  while (link && link !== root) link = link.parent;
  return link === root;
}

/** The nearest dict above a link, past any lists. */
function holderOf(link: ParentLink | undefined): ParentLink | undefined {
  const parent = link?.parent;
  return parent && (parent.proxy ? parent : holderOf(parent));
}
