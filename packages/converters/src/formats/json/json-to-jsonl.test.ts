import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactJson, textRows } from '../../../test/json-samples.js';
import { outcomeOf } from '../../../test/outcome.js';
import { jsonlToJson, jsonToJsonl } from '../../index.js';

test('ends every line, and takes any iterable', () => {
  expect(jsonToJsonl(new Set([{ a: 'x\ny' }, 2n ** 64n]))).toBe('{"a":"x\\ny"}\n18446744073709551616\n');
  expect(jsonToJsonl([])).toBe('');
});

test('warns once, and names the record', () => {
  expect(outcomeOf((watch) => jsonToJsonl([1, { a: NaN }, undefined], watch))).toEqual({
    value: '1\n{"a":null}\nnull\n',
    warnings: [{ code: 'WRITTEN_AS_NULL', message: expect.stringContaining('"[1].a"') }],
  });
});

test.each([{ a: 1 }, 'text', null])('%j is no list of values', (values) => {
  expect(outcomeOf(() => jsonToJsonl(values as any)).error?.code).toBe('BAD_VALUE');
});

test('jsonlToJson reads it back, with any line end', () => {
  fc.assert(
    fc.property(fc.array(exactJson), fc.constantFrom('\n', '\r\n', '\r'), (values, end) => {
      expect(jsonlToJson(jsonToJsonl(values).replaceAll('\n', end))).toEqual(values);
    }),
  );
});

test('the fast path for rows of text writes what JSON.stringify writes', () => {
  fc.assert(
    fc.property(textRows, (rows) => {
      expect(jsonToJsonl(rows)).toBe(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
    }),
  );
});
