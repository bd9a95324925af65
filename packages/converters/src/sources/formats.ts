import { badOption } from '../core/check-options.js';
import type { RecordFormat } from '../streams/index.js';

const FORMATS: readonly unknown[] = ['csv', 'tsv', 'json', 'jsonl', 'xml'];

export function checkFormat(setting: 'from' | 'to', format: unknown): void {
  if (format !== undefined && !FORMATS.includes(format)) {
    throw badOption(setting, `one of ${FORMATS.join(', ')}`, format);
  }
}

/** Whether a format is a table with a header. */
export function isTable(format: RecordFormat | undefined): boolean {
  return format === 'csv' || format === 'tsv';
}

/** Whether a format can hold any value, and not only rows. The default output, JSON, can. */
export function holdsDocuments(format: RecordFormat | undefined): boolean {
  return format !== 'jsonl' && !isTable(format);
}
