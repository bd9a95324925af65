import { expectTypeOf, test } from 'vitest';
import { convertSource, mergeSources, type ConvertSettings, type FormatName } from '../../index.js';
import { jsonToXlsx, xlsxToJson, type XlsxCell } from '../../xlsx.js';

const bytes = new Uint8Array();

test('rows have the cells that the options allow', () => {
  expectTypeOf(xlsxToJson(bytes)).toEqualTypeOf<Record<string, XlsxCell>[]>();
  expectTypeOf(xlsxToJson(bytes, { sheet: 2, types: 'auto' })).toEqualTypeOf<Record<string, XlsxCell>[]>();
  expectTypeOf(xlsxToJson(bytes, { types: { at: () => new Date() } })).toEqualTypeOf<
    Record<string, XlsxCell | Date>[]
  >();
  expectTypeOf(xlsxToJson(bytes, { nested: true })).not.toExtend<Record<string, XlsxCell>[]>();
  // @ts-expect-error: the option is misspelt
  xlsxToJson(bytes, { sheet: 1, cell: 'shown' });
});

test('a list of rows or a dict of lists is written', () => {
  interface Book {
    orders: { id: string }[];
  }
  jsonToXlsx([{ id: 1 }]);
  jsonToXlsx({} as Book);
  // @ts-expect-error: a sheet is a list
  jsonToXlsx({ id: 1 });
});

test('only a workbook comes as bytes', () => {
  expectTypeOf(convertSource('')).toEqualTypeOf<AsyncGenerator<string>>();
  expectTypeOf(convertSource('', {} as ConvertSettings)).toEqualTypeOf<AsyncGenerator<string>>();
  expectTypeOf(mergeSources([], { to: 'csv' })).toEqualTypeOf<AsyncGenerator<string>>();
  expectTypeOf(convertSource('', { to: 'csv', asBytes: true })).toEqualTypeOf<AsyncGenerator<Uint8Array>>();
  expectTypeOf(convertSource('', { to: 'xlsx' })).toEqualTypeOf<AsyncGenerator<Uint8Array>>();
  expectTypeOf(mergeSources([], { to: 'csv' as FormatName })).toEqualTypeOf<
    AsyncGenerator<string | Uint8Array>
  >();
});
