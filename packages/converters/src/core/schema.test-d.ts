import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { tomlToJson } from '../formats/toml/toml-to-json.js';
import { yamlToJson } from '../formats/yaml/yaml-to-json.js';
import {
  csvToJson,
  jsonlToJson,
  parseJson,
  readBatches,
  readRecords,
  readSourceRows,
  wonkyJsonToJson,
  xmlToJson,
  type ConvertError,
  type RecordBatch,
  type RecordStream,
} from '../index.js';

type Row = { qty: number };
const schema = z.object({ qty: z.string().transform(Number) });

test("the result has the type of the schema's output", () => {
  expectTypeOf(csvToJson('', { schema, delimiter: ';' })).toEqualTypeOf<Row[]>();
  expectTypeOf(
    csvToJson('', { schema: v.object({ qty: v.pipe(v.string(), v.transform(Number)) }) }),
  ).toEqualTypeOf<Row[]>();
  expectTypeOf(csvToJson('', { schema: type({ qty: 'string.integer.parse' }) })).toEqualTypeOf<Row[]>();
  expectTypeOf(jsonlToJson('', { schema })).toEqualTypeOf<Row[]>();
  expectTypeOf(readRecords([''], { format: 'xml', records: 'a.b', schema })).toEqualTypeOf<
    RecordStream<Row>
  >();
  expectTypeOf(readBatches([''], { format: 'csv', schema })).toEqualTypeOf<RecordStream<RecordBatch<Row>>>();
  expectTypeOf(readSourceRows('', { schema, head: 1 })).toEqualTypeOf<AsyncGenerator<Row>>();
});

test('a document is absent only if `onInvalid` may have taken it', () => {
  expectTypeOf(parseJson('', { schema })).toEqualTypeOf<Row>();
  expectTypeOf(wonkyJsonToJson('', { schema })).toEqualTypeOf<Row>();
  expectTypeOf(xmlToJson('', { schema, compact: true })).toEqualTypeOf<Row>();
  expectTypeOf(yamlToJson('', { schema })).toEqualTypeOf<Row>();
  expectTypeOf(tomlToJson('', { schema })).toEqualTypeOf<Row>();
  expectTypeOf(parseJson('', { schema, onInvalid() {} })).toEqualTypeOf<Row | undefined>();
  expectTypeOf(
    xmlToJson('', { schema, onInvalid: (error) => expectTypeOf(error).toEqualTypeOf<ConvertError>() }),
  ).toEqualTypeOf<Row | undefined>();
});

test('wrong options do not compile', () => {
  // @ts-expect-error That is no schema.
  csvToJson('', { schema: { qty: 'number' } });
  // @ts-expect-error It needs a schema.
  parseJson('', { onInvalid() {} });
  // @ts-expect-error There is no such option.
  csvToJson('', { schema, delimeter: ';' });
});
