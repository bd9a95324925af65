import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect, outcomeOf, streamed } from '../../test/outcome.js';
import { file } from '../../test/sources.js';
import { tomlToJson } from '../formats/toml/toml-to-json.js';
import { yamlToJson } from '../formats/yaml/yaml-to-json.js';
import {
  csvToJson,
  jsonlToJson,
  parseJson,
  readRecords,
  readSourceRows,
  wonkyJsonToJson,
  xmlToJson,
} from '../index.js';

const strict = { onWarning: ({ message }) => expect.unreachable(message) };
const CSV = 'qty\n4\nfew\n6\n';
const JSONL = '{"qty":"4"}\n\n{"qty":"few"}\n{"qty":"6"}\n';
const XML = '<l><r><qty>4</qty></r>\n\n<r><qty>few</qty></r><r><qty>6</qty></r></l>';

describe.each<[string, any]>([
  ['zod', z.object({ qty: z.string().regex(/^\d+$/).transform(Number) })],
  ['valibot', v.object({ qty: v.pipe(v.string(), v.digits(), v.transform(Number)) })],
  ['arktype', type({ qty: 'string.integer.parse' })],
])('%s', (_, schema) => {
  test.each<[string, (options) => unknown]>([
    ['csvToJson', (options) => csvToJson(CSV, options)],
    ['jsonlToJson', (options) => jsonlToJson(JSONL, options)],
    ['wonky JSON Lines', (options) => jsonlToJson(JSONL, { ...options, wonky: 'auto' })],
    [
      'readRecords',
      (options) =>
        collect(readRecords([...XML], { format: 'xml', records: 'l.r', compact: true, ...options })),
    ],
    ['readSourceRows', (options) => collect(readSourceRows(JSONL, options))],
  ])('%s checks each record', async (_, read) => {
    const error = { code: 'SCHEMA', line: 3, path: 'qty', issues: [{ message: expect.any(String) }] };
    await expect(async () => read({ schema })).rejects.toMatchObject(error);
    const refused: unknown[] = [];
    const onInvalid = (...given) => refused.push(given);
    expect(await read({ schema, onInvalid, ...strict })).toEqual([{ qty: 4 }, { qty: 6 }]);
    expect(refused).toMatchObject([[error, { qty: 'few' }]]);
  });

  test.each<[(text, options) => unknown, string]>([
    [parseJson, '{"qty":"#"}'],
    [wonkyJsonToJson, "{qty:'#'}"],
    [(text, options) => xmlToJson(text, { compact: true, ...options }), '<qty>#</qty>'],
    [yamlToJson, 'qty: "#"'],
    [tomlToJson, 'qty = "#"'],
  ])('a document is checked whole (%#)', (read, text) => {
    expect(read(text.replace('#', '4'), { schema, ...strict })).toEqual({ qty: 4 });
    expect(() => read(text, { schema })).toThrow(/^The document does not fit `schema`: at "qty", /);
    expect(read(text, { schema, onInvalid() {} })).toBeUndefined();
  });
});

const Qty = z.object({ qty: z.coerce.number() });

test('in a stream, the records above a bad one arrive, each with its line', async () => {
  expect(await streamed([CSV], { format: 'csv', schema: Qty })).toMatchObject({
    value: [{ qty: 4 }],
    error: { line: 3 },
  });
  expect((await streamed([CSV], { format: 'csv', schema: Qty, onInvalid() {} })).lines).toEqual([2, 4]);
});

test('only a stream waits for an asynchronous schema', async () => {
  const schema = z.object({ qty: z.string().refine(async (qty) => qty !== 'few') });
  expect(await streamed([CSV], { format: 'csv', schema, onInvalid() {} })).toMatchObject({
    value: [{ qty: '4' }, { qty: '6' }],
  });
  expect(outcomeOf(() => csvToJson(CSV, { schema })).error).toMatchObject({
    code: 'BAD_OPTION',
    reason: expect.stringContaining('asynchronous'),
  });
});

test('the schema of a source comes after its other settings, and errors name the file', async () => {
  const settings = { schema: Qty, fields: { qty: 'n' }, where: 'n!=0', head: 2 };
  expect(await collect(readSourceRows('n,m\n0,\n1,\n2,\nfew,\n', settings))).toEqual([
    { qty: 1 },
    { qty: 2 },
  ]);
  const messages: string[] = [];
  const sources = [file('a.csv', 'qty\n1\n'), file('b.csv', CSV)];
  await collect(readSourceRows(sources, { schema: Qty, onInvalid: ({ message }) => messages.push(message) }));
  expect(messages).toEqual([expect.stringMatching(/^b\.csv: Line 3: /)]);
});

test('the message has the first issues, safe for a terminal', () => {
  const schema = z.object({ items: z.array(z.number('bad\x1b')) });
  expect(() => parseJson('{"items":["a","b","c","d"]}', { schema })).toThrow(
    'at "items[0]", bad\\u001b; at "items[1]", bad\\u001b; at "items[2]", bad\\u001b; and 1 more.',
  );
});

test.each<any>([{ schema: {} }, { schema: null }, { onInvalid() {} }, { schema: Qty, onInvalid: 1 }])(
  '%j is refused',
  (options) => {
    expect(outcomeOf(() => csvToJson('', options)).error?.code).toBe('BAD_OPTION');
  },
);
