import { checkDelimiter } from '../../formats/csv/check-options.js';
import type { CsvWriteOptions } from '../../formats/csv/index.js';
import type { XmlWriteOptions } from '../../formats/xml/index.js';
import { XML_MARKS } from '../open/reader-options.js';
import type { OutputSettings } from '../settings.js';

export const DEFAULT_INDENT = 2;

export function csvWriteOptions({
  outDelimiter,
  newline,
  bom,
  escapeFormulas,
}: OutputSettings): CsvWriteOptions {
  // Checked here, since the writer would blame `delimiter`, which is the reader's.
  checkDelimiter('outDelimiter', outDelimiter);
  return { delimiter: outDelimiter, newline, bom, escapeFormulas };
}

/** Only `@name` is an attribute and only `#text` is text, so a key named `text` is an element like any other. */
export function xmlWriteOptions({ indent = DEFAULT_INDENT, declaration }: OutputSettings): XmlWriteOptions {
  return { ...XML_MARKS, invalidNames: 'rename', indent, declaration };
}
