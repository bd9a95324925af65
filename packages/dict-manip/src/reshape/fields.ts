import type { ValueTransformer } from '../errors/arguments.js';
import type { DictPath } from '../steps/keys.js';

export interface ReshapeFieldOptions {
  /** A string path, or several paths to try in turn. */
  from: string | readonly DictPath[];
  /** The value where every path is absent. Default: the key is left out. */
  default?: unknown;
  /** Runs once on each value found, never on the default. Default: none. */
  transformer?: ValueTransformer;
}

/** The keys of a row, each with a string path or with options. */
export type ReshapeFields = Readonly<Record<string, string | ReshapeFieldOptions>>;

export const LIST_MODES = ['product', 'zip', 'collect'] as const;

/** How the separate lists of a record combine into rows. */
export type ReshapeLists = (typeof LIST_MODES)[number];

export interface ReshapeOptions<Lists extends ReshapeLists = ReshapeLists> {
  /**
   * `'product'` gives every combination, `'zip'` pairs items by position, and `'collect'` gives one row
   * of lists. Default: `'product'`.
   */
  lists?: Lists;
}
