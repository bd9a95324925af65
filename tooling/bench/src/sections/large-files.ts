import { closeSync, openSync, writeFileSync } from 'node:fs';
import { csvToJson, jsonToJsonl } from 'dictkit';
import { dataset, table, xmlRows } from '../data.js';

/** A file's text: `body` is repeated between `head` and `tail`. */
interface Parts {
  head?: string;
  body: string;
  tail?: string;
}

function csv(change = (text: string): string => text): Parts {
  const text = change(table('zipcodes.csv', 1));
  const start = text.indexOf('\n') + 1;
  return { head: text.slice(0, start), body: text.slice(start) };
}

const jsonLines = (): string => jsonToJsonl(csvToJson(dataset('zipcodes.csv')));
const jsonItems = (): string => jsonLines().replaceAll('\n', ',\n');

const FORMATS = {
  csv: (): Parts => csv(),
  quoted: (): Parts => csv((text) => text.replace(/[^,\n]+/g, '"$&"')),
  accents: (): Parts => csv((text) => text.replaceAll('ville', 'víllé')),
  jsonl: (): Parts => ({ body: jsonLines() }),
  json: (): Parts => ({ head: '[\n', body: jsonItems(), tail: '{"city":"Last"}]\n' }),
  reply: (): Parts => ({ head: '{"data":[\n', body: jsonItems(), tail: '{"city":"Last"}]}\n' }),
  xml: (): Parts => ({ head: '<rows>\n', body: xmlRows(), tail: '</rows>\n' }),
};

export type LargeFormat = keyof typeof FORMATS;

/** Writes the zip codes over and over, to `hundreds` times 100 MB, give or take one copy, and at least once. */
export function writeLargeFile(path: string, format: LargeFormat, hundreds: number): void {
  const { head = '', body, tail = '' } = FORMATS[format]();
  const file = openSync(path, 'w');
  writeFileSync(file, head);
  const copies = Math.round(1e8 / body.length) * hundreds || 1;
  for (let copy = 0; copy < copies; copy++) writeFileSync(file, body);
  writeFileSync(file, tail);
  closeSync(file);
}
