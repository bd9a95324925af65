import { ABSENT, keysOf, readKey } from '../dict/access.js';
import { isList, isObject, kindOf } from '../dict/kinds.js';
import { expectOneOf, type ValueTransformer } from '../errors/arguments.js';
import { fail, nameOf } from '../errors/failures.js';
import { didYouMean } from '../errors/nearest-key.js';
import type { DictPath, KeyPath } from '../steps/keys.js';

interface Skipping {
  /** Whether `null` and `undefined` count as absent. Default: as around this field, or else `false`. */
  skipNull?: boolean;
}

interface Finding extends Skipping {
  /** The value where nothing is found. Each row gets a copy. Default: the key is left out. */
  default?: unknown;
  /** Runs once on each value found, never on the default. Default: none. */
  transformer?: ValueTransformer;
}

export interface ReshapeFieldOptions extends Finding {
  /** A string path, or several paths to try in turn. */
  from: string | readonly DictPath[];
}

export interface KeyField extends Finding {
  /** A path that ends in a wildcard, for the key or index of this row's item. Within `each`, `[]` is that item. */
  keyOf: DictPath;
}

export interface ConstantField {
  /** Each row gets a copy. */
  value: unknown;
}

export interface ComputedField {
  /** Makes the value from the fields above this one. */
  compute: ValueTransformer<Record<string, unknown>>;
}

export interface NestedField extends Skipping {
  /** Gives a list with one dict for each match of this path, where the paths of `fields` start. Default: one dict. */
  each?: DictPath;
  fields: ReshapeFields;
}

/** Where one key of a row gets its value. */
export type ReshapeField =
  string | ReshapeFieldOptions | KeyField | ConstantField | ComputedField | NestedField;

/** The keys of a row, each with a string path or with options. */
export type ReshapeFields = { readonly [name: string]: ReshapeField };

export const LIST_MODES = ['product', 'zip', 'collect'] as const;

/** How the separate lists of a record combine into rows. */
export type ReshapeLists = (typeof LIST_MODES)[number];

export interface ReshapeOptions<Lists extends ReshapeLists = ReshapeLists> {
  /**
   * `'product'` gives every combination, `'zip'` pairs items by position, and `'collect'` gives one row
   * of lists. Default: `'product'`.
   */
  lists?: Lists;
  /** Whether `null` and `undefined` count as absent in every field. Default: `false`. */
  skipNull?: boolean;
  /** Whether a record whose list is empty or absent still gives a row. Default: `true`. */
  keepEmpty?: boolean;
}

/** The key that marks each form of a field, and the other keys that it takes. */
const FORMS = {
  from: ['default', 'skipNull', 'transformer'],
  keyOf: ['default', 'skipNull', 'transformer'],
  value: [],
  compute: [],
  fields: ['each', 'skipNull'],
};

/** Tells which form a field has, and refuses a key that the form does not take. */
export function formOf(field: unknown, at: KeyPath): keyof typeof FORMS {
  const forms = Object.keys(FORMS) as (keyof typeof FORMS)[];
  const keys = isObject(field) && !isList(field) ? keysOf(field) : [];
  const form = forms.find((key) => readKey(field, key) !== ABSENT);
  if (!form) {
    const got = keys.length > 0 ? `the keys ${JSON.stringify(keys)}` : kindOf(field);
    const advice = keys.map((key) => didYouMean(key, forms)).find(Boolean) ?? '';
    const message = `Expected ${nameOf(at)} to be a path or a dict with one of ${forms.join(', ')}, got ${got}${advice}`;
    fail({ code: 'BAD_PATH', message, path: at });
  }
  // The compiler lets a misspelt option pass, since it infers the type of the fields.
  for (const key of keys) expectOneOf(`the keys of ${nameOf(at)}`, [form, ...FORMS[form]], key as string);
  return form;
}
