import { describe, expect, test, vi } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { errorOf, frozen } from '../../test/support.js';
import { reshape, reshaper } from '../index.js';

const order = frozen({
  no: 7,
  sent: null,
  notes: null,
  tax: { de: 19, fr: null },
  boxes: [
    { id: 'A', parts: [{ sku: 'p', tags: ['x', 'y'] }, { sku: 'q' }] },
    { id: 'B', parts: [] },
  ],
});

describe('skipNull', () => {
  test('tries the next path and then the default, past the transformer', () => {
    const transformer = vi.fn(String);
    const fields = {
      next: { from: ['sent', 'no'], transformer, skipNull: true },
      fallback: { from: 'sent', transformer, default: 'never', skipNull: true },
      left: { from: 'sent', skipNull: true },
      kept: 'sent',
    };
    expect(reshape(order, fields)).toStrictEqual([{ next: '7', fallback: 'never', kept: null }]);
    expect(transformer.mock.calls).toEqual([[7]]);
  });

  test('as an option reaches every field that does not set it', () => {
    const fields = {
      a: 'sent',
      b: { from: 'sent', skipNull: false },
      c: { fields: { d: 'sent', e: 'none' } },
    };
    expect(reshape({ ...order, none: undefined }, fields, { skipNull: true })).toStrictEqual([
      { b: null, c: {} },
    ]);
  });

  test('finds no items in null, for the fields that ask', () => {
    const fields = { a: { from: 'notes[*]', skipNull: true }, b: 'notes[*]' };
    expect(reshape(order, fields, { lists: 'collect' })).toEqual([{ a: [], b: [null] }]);
    expect(reshape(order, fields)).toStrictEqual([{ b: null }]);
    expect(reshape(order, { a: fields.a }, { keepEmpty: false })).toEqual([]);
  });

  test('lets a fallback list stand in for null', () => {
    const fields = { v: { from: ['notes', 'boxes[*].id'], skipNull: true } };
    expect(reshape(order, fields)).toEqual([{ v: 'A' }, { v: 'B' }]);
    expect(reshape(order, fields, { lists: 'collect' })).toEqual([{ v: ['A', 'B'] }]);
  });
});

describe('keyOf', () => {
  test("is the key of this row's item", () => {
    expect(reshape(order, { land: { keyOf: 'tax.*' }, rate: 'tax.*' }, { skipNull: true })).toStrictEqual([
      { land: 'de', rate: 19 },
      { land: 'fr' },
    ]);
    expect(reshape(new Map([[5, 'v']]), { key: { keyOf: '*' } })).toEqual([{ key: 5 }]);
  });

  test('is the index in the whole list, also under a filter', () => {
    const fields = { box: { keyOf: 'boxes[*]' }, part: { keyOf: 'boxes[*].parts[sku=q]', default: -1 } };
    expect(reshape(order, fields)).toEqual([
      { box: 0, part: 1 },
      { box: 1, part: -1 },
    ]);
    expect(reshape(order, fields, { lists: 'collect' })).toEqual([{ box: [0, 1], part: [[1], []] }]);
  });
});

test('compute sees the fields above it, in each row', () => {
  const fields = {
    kind: { value: 'box' },
    id: 'boxes[*].id',
    seen: { compute: (row) => Object.values(row).join() },
    no: 'no',
  };
  expect(reshape(order, fields).map(({ seen }) => seen)).toEqual(['box,A', 'box,B']);
});

test('rows share no Map or Set of a default', () => {
  const empty = () => ({ seen: new Set(['x']), byKind: new Map([['y', [] as number[]]]) });
  const given = empty();
  const [first, second] = reshape(order, { id: 'boxes[*].id', a: { from: 'none', default: given } });
  first.a.seen.add('z');
  first.a.byKind.get('y')!.push(1);
  expect([second.a, given]).toStrictEqual([empty(), empty()]);
});

test('each row gets its own copy of a default and of a constant', () => {
  const fields = {
    id: 'boxes[*].id',
    a: { from: 'none', default: [{}] },
    b: { value: new ProxyDict({ c: [] }) },
  };
  const [first, second] = reshape(order, fields);
  expect(first.a[0]).not.toBe(second.a[0]);
  expect(first.b.c).not.toBe(second.b.c);
  expect(first.b).toBeInstanceOf(ProxyDict);
  const [{ held }] = reshape(order, { held: { from: 'boxes[*].none', default: [] } }, { lists: 'collect' });
  expect(held[0]).not.toBe(held[1]);
});

test('a nested dict reads the same items as its row', () => {
  expect(
    reshape(order, { id: 'boxes[*].id', part: { fields: { no: 'no', sku: 'boxes[*].parts[*].sku' } } }),
  ).toEqual([
    { id: 'A', part: { no: 7, sku: 'p' } },
    { id: 'A', part: { no: 7, sku: 'q' } },
    { id: 'B', part: { no: 7 } },
  ]);
});

describe('each', () => {
  const parts = { each: 'boxes[*].parts[*]', fields: { sku: 'sku', tags: 'tags[*]' } };
  const inBoxA = [
    { sku: 'p', tags: ['x', 'y'] },
    { sku: 'q', tags: [] },
  ];

  test('gives one dict for each item, and adds no rows', () => {
    expect(reshape(order, { parts })).toEqual([{ parts: inBoxA }]);
  });

  test("stays within the row's item of an outer list, whichever field comes first", () => {
    expect(reshape(order, { parts, id: 'boxes[*].id' })).toEqual([
      { id: 'A', parts: inBoxA },
      { id: 'B', parts: [] },
    ]);
  });

  test('gives the whole of a list that also gives the rows', () => {
    const [{ all }] = reshape(order, { id: 'boxes[*].id', all: { each: 'boxes[*]', fields: { id: 'id' } } });
    expect(all).toEqual([{ id: 'A' }, { id: 'B' }]);
  });

  test('nests, takes [*] for granted, and has the key and the item at []', () => {
    const fields = {
      boxes: { each: 'boxes', fields: { parts: { each: 'parts[sku=q]', fields: { at: { keyOf: [] } } } } },
      tax: { each: 'tax.*', skipNull: true, fields: { land: { keyOf: [] }, rate: { from: [[]] } } },
    };
    expect(reshape(order, fields)).toEqual([
      { boxes: [{ parts: [{ at: 1 }] }, { parts: [] }], tax: [{ land: 'de', rate: 19 }] },
    ]);
  });

  test.each(['none[*]', 'notes[*]', 'notes.deeper[*]'])('%s is an empty list', (each) => {
    expect(reshape(order, { list: { each, fields: {} } }, { keepEmpty: false })).toEqual([{ list: [] }]);
  });
});

describe.each(['product', 'zip', 'collect'] as const)('keepEmpty: false with %s', (lists) => {
  const rows = (record, fields) => reshape(record, fields, { lists, keepEmpty: false });

  test.each([{ a: [], b: [1] }, { b: [1] }, { a: [1], b: [] }])('gives no row for %j', (record) => {
    const transformer = vi.fn();
    expect(rows(record, { a: { from: 'a[*]', default: 0, transformer }, b: 'b[*]' })).toEqual([]);
    expect(transformer).not.toHaveBeenCalled();
  });

  test.each([
    [
      { a: [{}], b: [1, 2] },
      { a: 'a[*].none', b: 'b[*]', c: 'none' },
    ],
    [{ a: [], b: [1] }, { v: { from: ['a[*]', 'b[*]'] } }],
    [{ a: 1, b: [] }, { v: { from: ['a', 'b[*]'] } }],
  ])('keeps the rows of %j', (record, fields) => {
    expect(rows(record, fields)).toEqual(reshape(record, fields, { lists }));
  });
});

test('keepEmpty: false also gives no row for an item whose list is empty', () => {
  const fields = { id: 'boxes[*].id', sku: 'boxes[*].parts[*].sku' };
  expect(reshape(order, fields, { keepEmpty: false }).map(({ id }) => id)).toEqual(['A', 'A']);
});

const endless: any = {};
endless.fields = { again: endless };

test.each([
  [{ keyOf: 'tax' }, 'BAD_PATH', 'a.keyOf to end in *'],
  [{ keyOf: [] }, 'BAD_PATH', 'a.keyOf to end in *'],
  [{ each: 'boxes[*]' }, 'BAD_PATH', 'got the keys ["each"]'],
  [{ fields: { b: { vaule: 1 } } }, 'BAD_PATH', 'Did you mean "value"?'],
  [{ from: 'no', value: 1 }, 'BAD_ARGUMENT', 'got "value"'],
  [{ from: 'no', skipNull: 'no' }, 'BAD_ARGUMENT', 'a.skipNull to be true or false'],
  [{ compute: 'no * 2' }, 'BAD_ARGUMENT', 'a.compute to be a function'],
  [{ fields: ['no'] }, 'NOT_A_DICT', 'a.fields to be a dict'],
  [endless, 'TOO_DEEP', 'a.again'],
])('the wrong field %# is refused before any record', (a, code, words) => {
  expect(errorOf(() => reshaper({ a }))).toMatchObject({ code, message: expect.stringContaining(words) });
});
