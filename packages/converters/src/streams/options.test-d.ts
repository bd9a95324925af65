import { createReadStream } from 'node:fs';
import { expectTypeOf, test } from 'vitest';
import {
  createWriter,
  type JsonValue,
  parseJson,
  readBatches,
  readRecords,
  type ReadRecordsOptions,
  type RecordBatch,
  type RecordStream,
  writeRecords,
  type XmlElement,
  type XmlValue,
} from '../index.js';

declare const response: Response;
declare const anyOptions: ReadRecordsOptions;

test('the records are typed by the format and its options', async () => {
  expectTypeOf(readRecords([], { format: 'csv' })).toEqualTypeOf<RecordStream<Record<string, string>>>();
  expectTypeOf(readRecords([], { format: 'jsonl', wonky: 'auto' })).toEqualTypeOf<RecordStream<JsonValue>>();
  expectTypeOf(readRecords([], { format: 'xml', records: 'a.b' })).toEqualTypeOf<RecordStream<XmlElement>>();
  expectTypeOf(readRecords([], { format: 'xml', records: 'a', compact: true })).toEqualTypeOf<
    RecordStream<XmlValue>
  >();
  expectTypeOf(readBatches([], { format: 'json' })).toEqualTypeOf<RecordStream<RecordBatch<JsonValue>>>();
  for await (const row of readRecords([], { format: 'tsv', types: { n: 'number' } })) {
    expectTypeOf(row.n).toEqualTypeOf<number | null | undefined>();
  }
  for await (const record of readRecords([], anyOptions)) expectTypeOf(record).not.toBeAny();
});

test('Node streams and fetch bodies are sources', () => {
  readRecords(createReadStream('a'), { format: 'csv' });
  readRecords(response.body!, { format: 'csv' });
  // @ts-expect-error A string here is more likely a file's name than its text.
  readRecords('a.csv', { format: 'csv' });
});

test('options of another format do not compile', () => {
  // @ts-expect-error `format` is needed.
  readRecords([], {});
  // @ts-expect-error XML needs `records`.
  readRecords([], { format: 'xml' });
  // @ts-expect-error Only JSON can be wonky.
  readRecords([], { format: 'csv', wonky: true });
  // @ts-expect-error Only CSV has a delimiter.
  readBatches([], { format: 'json', delimiter: ';' });
  // @ts-expect-error Strict JSON has no other quote.
  parseJson('', { differentQuote: '`' });
  // @ts-expect-error A line of JSON Lines cannot be indented.
  writeRecords([], { format: 'jsonl', indent: 2 });
  // @ts-expect-error Only XML has a root.
  createWriter({ format: 'csv', root: 'rows' });
});
