import type { PathStep } from '@dictkit/dict-manip';
import { badOption, resolveNames } from '../../core/check-options.js';
import { prepareFields } from '../rows/fields.js';
import { parseSettingPath } from '../setting-path.js';
import type { RowSettings } from '../settings.js';

/** What the settings tell of the rows that are wanted. */
export interface Wishes {
  /** Whether the rows are for a table, so that they need not be dicts in the document. */
  isTable: boolean;
  /** Whether a value is either its text, or a dict that has it under `text`. */
  hasElements: boolean;
  keyField: string | undefined;
  /** The paths of each field. */
  fields: readonly (readonly PathStep[])[][];
  /** The keys of each list that `expand` or `pivot` names. */
  opened: readonly (readonly string[])[];
}

export function wishesOf(settings: RowSettings, isTable = false, hasElements = false): Wishes {
  const { fields, keyField, expand, pivot } = settings;
  if (keyField !== undefined && (typeof keyField !== 'string' || keyField === ''))
    throw badOption('keyField', 'the name of a column', keyField);
  const keysOf = (name: string, paths: readonly string[]): string[][] =>
    paths.map((path) => parseSettingPath(name, path).filter((step) => typeof step === 'string'));
  return {
    isTable,
    hasElements,
    keyField,
    fields: fields ? prepareFields(fields).map(({ paths }) => paths) : [],
    opened: [
      ...keysOf('expand', resolveNames('expand', expand)),
      ...keysOf('pivot', Object.keys(pivot ?? {})),
    ],
  };
}
