import { describe, expect, test } from 'vitest';
import { chooseRows } from '../../index.js';

const [a, b, c] = [{ n: 'a' }, { n: 'b' }, { n: 'c' }];

describe('without fields', () => {
  test.each([
    ['the top-level list', [a, 5], { rows: [a, 5] }],
    ['the shallowest list', { x: { deep: [a, b] }, near: [c] }, { rows: [c], records: 'near' }],
    ['the longest of those', { one: [a], two: [b, c] }, { rows: [b, c], records: 'two' }],
    ['the first of equals', { one: [a], two: [b] }, { rows: [a], records: 'one' }],
    ['no list of scalars', { tags: ['x', 'y'], p: { q: [a] } }, { rows: [a], records: 'p.q' }],
    ['a list with empty elements', { r: ['', a] }, { rows: ['', a], records: 'r' }],
    ['a list under a dotted key', { 'v1.2': [a] }, { rows: [a], records: '["v1.2"]' }],
    ['the document itself', { p: a, none: [] }, { rows: [{ p: a, none: [] }] }],
  ])('the rows are %s', (_, document, chosen) => expect(chooseRows(document)).toEqual(chosen));
});

describe('with fields', () => {
  const fields = { bill: 'no', part: 'line[*].part' };
  const bill = { no: '1', line: [{ part: 'p' }, { part: 'q' }] };

  test('one element is found where many would be', () => {
    const records = 'bills.bill';
    expect(chooseRows({ bills: { bill } }, { fields })).toEqual({ rows: [bill], records });
    expect(chooseRows({ bills: { bill: [bill, bill] } }, { fields })).toEqual({
      rows: [bill, bill],
      records,
    });
  });

  test('more matches beat a shallower place, and equal matches do not', () => {
    const document = { bills: { no: 'batch', bill } };
    expect(chooseRows(document, { fields }).records).toBe('bills.bill');
    expect(chooseRows(document, { fields: { n: 'no' } }).records).toBe('bills');
  });

  test('a place inside a list gathers the rows of every item, and its path gives them again', () => {
    const document = { bill: [bill, { no: '2', line: { part: 'r' } }] };
    const chosen = chooseRows(document, { fields: { part: 'part' } });
    expect(chosen).toEqual({ rows: [...bill.line, { part: 'r' }], records: 'bill.line' });
    expect(chooseRows(document, { records: chosen.records })).toEqual(chosen);
  });

  test('paths from the top make the document the row', () => {
    expect(chooseRows(bill, { fields })).toEqual({ rows: [bill] });
  });

  test('if none matches, the lists decide', () => {
    expect(chooseRows(bill, { fields: { x: 'nowhere' } }).records).toBe('line');
  });
});

describe('with records', () => {
  const document = { shelves: [{ books: [a, b] }, { books: c }], empty: [] };

  test.each([
    ['shelves.books', [a, b, c]],
    ['shelves[*].books[*]', [a, b, c]],
    ['shelves[-1].books', [c]],
    ['shelves.0.books', [a, b]],
    ['empty', []],
    ['empty[*]', []],
  ])('%s', (records, rows) => expect(chooseRows(document, { records }).rows).toEqual(rows));

  test('a path that leads nowhere is an error that suggests another', () => {
    expect(() => chooseRows(document, { records: 'shelves.book' })).toThrow(
      expect.objectContaining({
        code: 'RECORDS_NOT_FOUND',
        reason: expect.stringContaining('"shelves.books"'),
      }),
    );
  });

  test('a malformed path is a bad option', () => {
    expect(() => chooseRows(document, { records: 'a[' })).toThrow(
      expect.objectContaining({ code: 'BAD_OPTION' }),
    );
  });
});
