import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText } from '../../../test/awkward-values.js';
import { codesOf, outcomeOf } from '../../../test/outcome.js';
import { ExactNumber } from '../../index.js';
import { jsonToXlsx, xlsxSheets, xlsxToJson } from '../../xlsx.js';

const write = (data, options = {}) => outcomeOf((watched) => jsonToXlsx(data, { ...options, ...watched }));

test('any text, number and boolean reads back', () => {
  const text = fc.oneof(awkwardText, fc.constantFrom('_x0041\x01', '_x0041_x0042_', '\ud800', '=1+1'));
  const number = fc
    .double({ min: -9e14, max: 9e14, noNaN: true })
    .filter((value) => Math.abs(value) > 1e-300);
  const cell = fc.oneof(text, number, fc.boolean(), fc.constant(null));
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (pairs) => {
      const rows = pairs.map(([a, b], id) => ({ id, a, b }));
      const { value, warnings } = write(rows);
      expect([xlsxToJson(value), warnings]).toEqual([rows, []]);
    }),
  );
});

test('any date reads back as its time in UTC', () => {
  const date = fc.date({ min: new Date('1900-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const dates = [...fc.sample(date, 500), new Date('1900-02-28T23:59:59Z'), new Date('1900-03-01')];
  const read = xlsxToJson(jsonToXlsx(dates.map((at) => ({ at }))));
  expect(read.map(({ at }) => new Date(String(at).includes('T') ? `${at}Z` : String(at)))).toEqual(dates);
});

test('the text of a date column becomes dates, and other text stays text', () => {
  const rows = ['2026-03-01', '2026-03-01T08:00:00.250', '08:00:00', '36:00:00', 'soon'].map((text) => ({
    Due: text,
    note: text,
  }));
  const { value, warnings } = write(rows, { types: { due: 'date' } });
  expect([xlsxToJson(value), warnings]).toEqual([rows, []]);
  expect(xlsxToJson(value, { cells: 'shown' })[1]).toEqual({
    Due: '2026-03-01 08:00:00.250',
    note: '2026-03-01T08:00:00.250',
  });
});

test.each([
  [1234567890123456, '1234567890123456'],
  [-(10n ** 15n), '-1000000000000000'],
  [new ExactNumber('99999999999999.99'), '99999999999999.99'],
  [NaN, 'NaN'],
  [-Infinity, '-Infinity'],
  [5e-324, '5e-324'],
  [new Date('1899-12-31'), '1899-12-31T00:00:00.000Z'],
  ['2026-03-01T08:00:00+02:00', '2026-03-01T08:00:00+02:00'],
  ['2026-03-01T08:00:00.0001', '2026-03-01T08:00:00.0001'],
  ['2026-02-30', '2026-02-30'],
])('%o is written as text, with a warning', (a, text) => {
  const outcome = write([{ a }], { types: { a: 'date' } });
  expect([xlsxToJson(outcome.value), codesOf(outcome)]).toEqual([[{ a: text }], ['WRITTEN_AS_TEXT']]);
});

test('dicts become columns, and lists JSON', () => {
  const rows = [{ a: { b: 999_999_999_999_999n } }, { c: [1, 'x'] }];
  expect(xlsxToJson(jsonToXlsx(rows))).toEqual([
    { 'a.b': 999_999_999_999_999, c: null },
    { 'a.b': null, c: '[1,"x"]' },
  ]);
  expect(codesOf(write(rows, { columns: ['c'] }))).toEqual(['COLUMN_LEFT_OUT']);
});

test('a dict of lists gives a sheet for each, under a name that Excel allows', () => {
  const wanted = ['a/b', 'a_b', 'A_B', "It's <&>", '', 'History', 'x'.repeat(40)];
  const outcome = write(Object.fromEntries(wanted.map((name, at) => [name, at === 0 ? [] : [{ at }]])));
  expect(xlsxSheets(outcome.value).map(({ name }) => name)).toEqual([
    'a_b (2)',
    'a_b',
    'A_B (3)',
    "It's <&>",
    'Sheet',
    'History (2)',
    'x'.repeat(31),
  ]);
  expect([xlsxToJson(outcome.value, { sheet: 4 }), codesOf(outcome)]).toEqual([
    [{ at: 3 }],
    ['SHEET_RENAMED'],
  ]);
  expect(xlsxSheets(jsonToXlsx([], { sheet: 'Orders' }))).toEqual([{ name: 'Orders', hidden: false }]);
});

test.each([
  ['a long cell', [{ a: 'x'.repeat(32_768) }], /Row 1 has 32,768 characters/],
  ['too many rows', new Array(1_048_576), /1,048,575 rows/],
  [
    'too many columns',
    [Object.fromEntries(Array.from({ length: 16_385 }, (_, at) => [`c${at}`, 1]))],
    /16,384/,
  ],
  ['a Map', [{ a: new Map() }], /a Map at "a"/],
  ['a row alone', { a: 1 }, /put it in a list/],
])('%s is an error', (_, data, reason) => {
  expect(write(data).error).toMatchObject({ code: 'BAD_VALUE', reason: expect.stringMatching(reason) });
});
