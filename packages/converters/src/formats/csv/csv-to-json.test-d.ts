import { expectTypeOf, test } from 'vitest';
import { csvToJson, jsonToCsv, type CsvNestedRow, type CsvReadOptions, type JsonValue } from '../../index.js';

test('values are strings by default', () => {
  expectTypeOf(csvToJson('')).toEqualTypeOf<Record<string, string>[]>();
  expectTypeOf(csvToJson('', { trim: false, nested: false })).toEqualTypeOf<Record<string, string>[]>();
  expectTypeOf(csvToJson('', { onWarning: ({ code }) => code.length })).toEqualTypeOf<
    Record<string, string>[]
  >();
  expectTypeOf(csvToJson('', { columns: ['a', 'b'] })).toEqualTypeOf<Record<'a' | 'b', string>[]>();
});

test('types gives each named column its type', () => {
  const row = csvToJson('', {
    types: { n: 'number', on: 'boolean', data: 'json', day: (cell) => new Date(cell) },
  })[0]!;
  expectTypeOf(row.n).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(row.on).toEqualTypeOf<boolean | null | undefined>();
  expectTypeOf(row.data).toEqualTypeOf<JsonValue | undefined>();
  expectTypeOf(row.day).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(row.other).toEqualTypeOf<string | undefined>();
});

test('dates and text are strings, and amounts are numbers', () => {
  const row = csvToJson('', { types: { day: 'date', sum: 'amount', zip: 'text' }, dateOrder: 'dmy' })[0]!;
  expectTypeOf(row.day).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(row.sum).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(row.zip).toEqualTypeOf<string | undefined>();
});

test('auto and nested widen the cells', () => {
  expectTypeOf(csvToJson('', { types: 'auto' })).toEqualTypeOf<
    Record<string, string | number | boolean | null>[]
  >();
  expectTypeOf(csvToJson('', { nested: true })).toEqualTypeOf<CsvNestedRow[]>();
  expectTypeOf(csvToJson('', { nested: true, types: { 'a.b': 'number' } })).toEqualTypeOf<
    CsvNestedRow<string | number | null>[]
  >();
});

test('options that are not known promise nothing', () => {
  expectTypeOf(csvToJson('', {} as CsvReadOptions)[0]!.a).toBeUnknown();
});

test('wrong options do not compile', () => {
  // @ts-expect-error There is no such type.
  csvToJson('', { types: { a: 'time' } });
  // @ts-expect-error There is no such option.
  csvToJson('', { trim: false, delimeter: ';' });
  // @ts-expect-error A row is a dict.
  jsonToCsv([1]);
});
