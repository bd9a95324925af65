import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../test/outcome.js';
import { csvToJson, jsonToCsv, type CsvReadOptions } from '../index.js';

/** Reads a column named `v` with these cells. The value is the list of what they became. */
function column(cells: string[], options: CsvReadOptions) {
  const text = jsonToCsv(
    cells.map((v) => ({ v })),
    { escapeFormulas: false },
  );
  return outcomeOf((watched) => csvToJson(text, { ...options, ...watched }).map((row) => row.v));
}

describe('named types', () => {
  const types = { v: 'number' } as const;

  test.each<[string, number | null, ('.' | ',')?]>([
    ['', null],
    ['007', 7],
    [' -.5 ', -0.5],
    ['\u22122E3', -2000],
    ['1,234.5', 1234.5],
    ['1,234', 1234, '.'],
    ['1.234,5', 1234.5, ','],
    ['1\xa0234\xa0567,5', 1234567.5, ','],
    ['0.10000000000000001', 0.1],
    ['100000000000000000000', 1e20],
  ])('%j is %j', (cell, value, decimal) => {
    expect(column([cell], { types, decimal })).toEqual({ value: [value], warnings: [] });
  });

  test.each<[string, RegExp, ','?]>([
    ['n/a', /`types`/],
    ['0x10', /`types`/],
    ['Infinity', /`types`/],
    [' ', /`types`/],
    ['1,5', /`decimal`/],
    ['1,234', /`decimal`/],
    ['1.5', /`decimal`/, ','],
    ['0.123', /`decimal`/, ','],
    ['9007199254740993', /digits/],
    ['1e999', /digits/],
  ])('%j is no number', (cell, remedy, decimal) => {
    const { error } = column(['1', cell], { types, decimal });
    expect(error).toMatchObject({ code: 'BAD_CELL', line: 3, reason: expect.stringContaining('column "v"') });
    expect(error?.reason).toMatch(remedy);
  });

  test.each(['0.12345678901234567891', '1e-999', '1.2345e-322'])('%s is rounded with a warning', (cell) => {
    expect(column([cell], { types })).toMatchObject({
      value: [Number(cell)],
      warnings: [{ code: 'NUMBER_ROUNDED', line: 2 }],
    });
  });

  test('every finite number comes back', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, (v) => void expect(csvToJson(jsonToCsv([{ v }]), { types })).toEqual([{ v }])),
    );
  });

  test('booleans, JSON and functions', () => {
    expect(column(['TRUE', 'false', ''], { types: { v: 'boolean' } }).value).toEqual([true, false, null]);
    expect(column(['[12345678901234567890]'], { types: { v: 'json' } }).value).toEqual([
      [12345678901234567890n],
    ]);
    expect(column(['12', ''], { types: { v: BigInt } }).value).toEqual([12n, null]);
  });

  test.each(['boolean', 'json', BigInt] as const)('a cell that does not fit %s is an error', (v) => {
    expect(column(['', 'maybe'], { types: { v } }).error).toMatchObject({ code: 'BAD_CELL', line: 3 });
  });

  test('a name may differ in letter case, and the exact one wins', () => {
    expect(csvToJson('V\n1\n', { types })).toEqual([{ V: 1 }]);
    expect(csvToJson('V,v\n1,2\n', { types })).toEqual([{ V: '1', v: 2 }]);
  });

  test('a name must fit one column', () => {
    expect(() => csvToJson('a,b\n1,2\n', { types })).toThrow(
      '"v" in `types` is no column. The columns are "a", "b".',
    );
    expect(() => csvToJson('AB,ab\n1,2\n', { types: { Ab: 'number' } })).toThrow('fits several columns');
    expect(csvToJson('', { types })).toEqual([]);
  });
});

describe('auto', () => {
  const types = 'auto';

  test('converts plain numbers and booleans', () => {
    expect(column(['0', '-1.50', ''], { types }).value).toEqual([0, -1.5, null]);
    expect(column(['1.234,5', '2'], { types, decimal: ',' }).value).toEqual([1234.5, 2]);
    expect(column(['true', '', 'FALSE'], { types }).value).toEqual([true, null, false]);
    expect(column(['', ''], { types }).value).toEqual(['', '']);
  });

  test.each(['007', '2E3', '+4915', '.5', '1,234', 'true', '9007199254740993', '0.12345678901234567891'])(
    '%s keeps a column as text',
    (cell) => expect(column(['1', cell, ''], { types })).toEqual({ value: ['1', cell, ''], warnings: [] }),
  );

  test('a misfit after 1,000 rows stays text, with a warning', () => {
    expect(column([...Array(999).fill('1'), 'x'], { types }).value[0]).toBe('1');
    const { value, warnings } = column([...Array(1000).fill('1'), '007', '2'], { types });
    expect(value.slice(999)).toEqual([1, '007', 2]);
    expect(warnings).toMatchObject([{ code: 'KEPT_AS_TEXT', line: 1002 }]);
  });
});
