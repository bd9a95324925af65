import { closeSync, openSync, writeFileSync } from 'node:fs';
import { csvToJson, jsonToJsonl } from 'dictkit';
import { dataset, table, xmlRows } from '../data.js';

/** A file's text: `body` is repeated between `head` and `tail`. */
interface Parts {
  head?: string;
  body: string;
  tail?: string;
}

function delimited(delimiter: string): Parts {
  const text = table('zipcodes.csv', 1).replaceAll(',', delimiter);
  const start = text.indexOf('\n') + 1;
  return { head: text.slice(0, start), body: text.slice(start) };
}

const jsonLines = (): string => jsonToJsonl(csvToJson(dataset('zipcodes.csv')));
const jsonItems = (): string => jsonLines().replaceAll('\n', ',\n');

const FORMATS = {
  csv: (): Parts => delimited(','),
  tsv: (): Parts => delimited('\t'),
  jsonl: (): Parts => ({ body: jsonLines() }),
  json: (): Parts => ({ head: '[\n', body: jsonItems(), tail: '{"city":"Last"}]\n' }),
  reply: (): Parts => ({ head: '{"data":[\n', body: jsonItems(), tail: '{"city":"Last"}]}\n' }),
  xml: (): Parts => ({ head: '<rows>\n', body: xmlRows(), tail: '</rows>\n' }),
};

export type LargeFormat = keyof typeof FORMATS;

/** Writes the zip codes over and over, to `hundreds` times 100 MB, give or take one copy. */
export function writeLargeFile(path: string, format: LargeFormat, hundreds: number): void {
  const { head = '', body, tail = '' } = FORMATS[format]();
  const file = openSync(path, 'w');
  writeFileSync(file, head);
  for (let copies = Math.round(1e8 / body.length) * hundreds; copies > 0; copies--) writeFileSync(file, body);
  writeFileSync(file, tail);
  closeSync(file);
}
