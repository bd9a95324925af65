import { badOption } from '../core/check-options.js';

/** A format that holds a sequence of records. */
export type RecordFormat = 'csv' | 'tsv' | 'jsonl' | 'json' | 'xml';

/** The error for a `format` that is none of the five. */
export function badFormat(options: unknown): Error {
  const format = (options as { format?: unknown } | undefined)?.format;
  return badOption('format', '"csv", "tsv", "jsonl", "json" or "xml"', format);
}
