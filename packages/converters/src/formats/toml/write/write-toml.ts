import { isDict } from '@dictkit/dict-manip';
import { stringify } from 'smol-toml';
import { badOption } from '../../../core/check-options.js';
import { ConvertError } from '../../../core/convert-error.js';
import { foldValue } from '../../../core/fold-value.js';
import { say, setting } from '../../../core/message.js';
import { describe } from '../../../core/quote.js';
import type { RecordWriter } from '../../../core/records.js';
import type { Warn } from '../../../core/warnings.js';
import type { TomlWriteOptions } from '../options.js';
import { checkedValues } from './checked-values.js';

const DEFAULT_ROOT = 'rows';

export interface TomlWriter extends RecordWriter {
  document(value: unknown): string;
}

/** Makes a writer of one document, or of rows in turn. */
export function createTomlWriter({ root }: TomlWriteOptions, warn: Warn): TomlWriter {
  if (root !== undefined && typeof root !== 'string') throw badOption('root', 'a key', root);
  const folder = checkedValues(warn);
  // The depth has been checked.
  const textOf = (dict: object): string => stringify(dict, { maxDepth: Infinity });
  const underRoot = (value: unknown): string => textOf({ [root ?? DEFAULT_ROOT]: value });
  /** Rows that start with something other than a dict are one list, which is written at the end. */
  const held: unknown[] = [];
  let hasTables = false;
  let count = 0;

  return {
    document(value) {
      const checked = foldValue(value, folder);
      if (checked === undefined) return '';
      if (root !== undefined || Array.isArray(checked)) return underRoot(checked);
      if (isDict(checked)) return textOf(checked);
      const message = say`TOML cannot hold ${describe(value)} without a key. Try ${setting('root', 'value')}.`;
      throw new ConvertError('BAD_VALUE', message);
    },
    write(record) {
      const row = foldValue(record, folder, [count++]);
      if (row === undefined) return '';
      if (held.length === 0 && isDict(row)) {
        const gap = hasTables ? '\n' : '';
        hasTables = true;
        return gap + underRoot([row]);
      }
      if (hasTables) {
        const message = `Row ${count} is ${describe(record)}, but the rows before it were written as tables, so it must be a dict too. Write YAML or JSON instead.`;
        throw new ConvertError('BAD_VALUE', message);
      }
      held.push(row);
      return '';
    },
    end: () => (hasTables ? '' : underRoot(held)),
  };
}
