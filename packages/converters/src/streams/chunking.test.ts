import fc from 'fast-check';
import { describe, test, expect } from 'vitest';
import { chunkSizes, mutated } from '../../test/json-samples.js';
import { codesOf, cut, outcomeOf, streamed } from '../../test/outcome.js';
import {
  csvToJson,
  jsonlToJson,
  jsonToCsv,
  jsonToJsonl,
  jsonToXml,
  parseJson,
  stringifyJson,
  xmlToJson,
} from '../index.js';

const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t"\'<&]\\\n\réüß€Ж語😀'), maxLength: 6 });
const rows = fc.array(fc.record({ id: cell, name: cell, note: cell }), { minLength: 1, maxLength: 6 });

type Rows = Record<string, string>[];

const FORMATS = [
  {
    options: { format: 'csv' },
    write: (list: Rows) => jsonToCsv(list, { escapeFormulas: false }),
    read: csvToJson,
  },
  {
    options: { format: 'tsv' },
    write: (list: Rows) => jsonToCsv(list, { delimiter: '\t', newline: '\r\n', escapeFormulas: false }),
    read: (input: any, options: any) => csvToJson(input, { ...options, delimiter: '\t' }),
  },
  { options: { format: 'jsonl' }, write: jsonToJsonl, read: jsonlToJson },
  { options: { format: 'json' }, write: (list: Rows) => stringifyJson(list, { indent: 1 }), read: parseJson },
  {
    options: { format: 'xml', records: 'list.item', compact: true },
    write: (list: Rows) => jsonToXml(list, { root: 'list', indent: 1 }),
    read: (input: any, options: any) =>
      (xmlToJson(input, { ...options, compact: true, alwaysList: ['item'] }) as any).list.item,
  },
];

const latin1 = (text: string) => Buffer.from(text.replace(/[^\0-\xff]/gu, 'ñ'), 'latin1');

const savedAs = fc.constantFrom<{ encode: (text: string) => string | Uint8Array; encoding?: string }>(
  { encode: (text) => text },
  { encode: (text) => Buffer.from(text) },
  { encode: (text) => Buffer.from(`\ufeff${text}`) },
  { encode: (text) => Buffer.from(`\ufeff${text}`, 'utf16le') },
  { encode: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16() },
  { encode: (text) => Buffer.from(text, 'utf16le') },
  { encode: latin1 },
  { encode: latin1, encoding: 'windows-1251' },
);

describe.each(FORMATS)('$options.format', ({ options, write, read }) => {
  test('records and warnings equal the whole-text results, in any encoding and wherever chunks are cut', async () => {
    await fc.assert(
      fc.asyncProperty(rows, savedAs, chunkSizes, async (list, { encode, encoding }, sizes) => {
        const input = encode(write(list));
        const whole = outcomeOf((watch) => read(input, { ...watch, encoding }));
        const stream = await streamed(cut(input, sizes), { ...options, encoding });
        expect(whole.value).toHaveLength(list.length);
        expect([stream.value, stream.error]).toEqual([whole.value, undefined]);
        expect(codesOf(stream).sort()).toEqual(codesOf(whole).sort());
      }),
    );
  });

  test('a damaged text gives the same records and the same error wherever chunks are cut', async () => {
    await fc.assert(
      fc.asyncProperty(mutated(rows.map((list) => write(list))), chunkSizes, async (text, sizes) => {
        const bytes = Buffer.from(text);
        const whole = await streamed([bytes], options);
        const pieces = await streamed(cut(bytes, sizes), options);
        expect([pieces.value, pieces.lines, pieces.error?.code, pieces.error?.line]).toEqual([
          whole.value,
          whole.lines,
          whole.error?.code,
          whole.error?.line,
        ]);
      }),
    );
  });
});
