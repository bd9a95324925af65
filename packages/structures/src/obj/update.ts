import { isDict } from '@dictkit/dict-manip';
import { prepare } from '../keyed/changes.js';
import { entriesOf, type DictSource } from '../keyed/entries-of.js';
import { toShape } from '../keyed/to-shape.js';
import { branchAt, type ObjState } from './obj-state.js';

/** Merges `data` into an `Obj`. Every change is checked before the first is made. */
export function update(root: ObjState, data: DictSource): void {
  const steps: (() => void)[] = [];
  // Which dicts went into which branch: two cycles would otherwise chase each other for ever.
  const merged = new Map<ObjState, Set<DictSource>>();

  function plan(state: ObjState, source: DictSource): void {
    const sources = merged.get(state) ?? new Set();
    if (sources.has(source)) return;
    merged.set(state, sources.add(source));
    for (const [key, value] of entriesOf(source)) {
      const branch = isDict(value) && branchAt(state, key);
      if (branch) plan(branch, value);
      // A view stores what it is given, and a later update must not reach into `data` through it.
      else steps.push(prepare(state, key, state.views ? toShape(value, 'dict', 'dict') : value));
    }
  }

  plan(root, data);
  for (const step of steps) step();
}
