import { mapDicts, type Copies } from '../keyed/map-dicts.js';
import { objStateOf } from './obj-state.js';

/** Fixes the keys of every `Obj` in a value. */
export function harden(value: unknown, seen: Copies = new Map()): void {
  mapDicts(value, seen, (dict) => {
    seen.set(dict, dict);
    const state = objStateOf(dict);
    if (state) state.hardened = true;
    for (const [, item] of Object.entries(dict)) harden(item, seen);
  });
}
