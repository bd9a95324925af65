import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { anyDict, anyKey, anyValue, branchesOf, errorOf, frozen } from '../../test/support.js';
import {
  deletePath,
  digAll,
  digGet,
  dug,
  EACH_ITEM,
  EACH_VALUE,
  formatPath,
  removeIn,
  setIn,
  updateIn,
} from '../index.js';

/** A path that mostly follows keys which the data has, so that it gets somewhere. */
const dataAndPath = fc
  .tuple(
    anyDict,
    fc.array(fc.tuple(fc.nat(4), fc.oneof(anyKey, fc.integer({ min: -2, max: 3 }))), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([data, picks]) => {
    const path: (string | number)[] = [];
    for (const [pick, other] of picks) {
      const keys = Object.keys(Object(digGet(data, path)));
      path.push(pick < 4 && keys.length > 0 ? keys[pick % keys.length] : other);
    }
    return { data: frozen(structuredClone(data)), path };
  });

function outcome(call) {
  try {
    return { result: call() };
  } catch (error) {
    return { code: error.code, path: error.path };
  }
}

describe('at one path', () => {
  test('setIn and updateIn do what dug does to a copy', () => {
    fc.assert(
      fc.property(dataAndPath, anyValue, ({ data, path }, value) => {
        const expected = outcome(() => dug(structuredClone(data), path, value));
        expect(outcome(() => setIn(data, formatPath(path), value))).toEqual(expected);
        expect(outcome(() => updateIn(data, path, () => value))).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });

  test('removeIn does what deletePath does to a copy', () => {
    fc.assert(
      fc.property(dataAndPath, ({ data, path }) => {
        const copy = structuredClone(data);
        if (deletePath(copy, path)) expect(removeIn(data, path)).toEqual(copy);
        else expect(removeIn(data, path)).toBe(data);
      }),
    );
  });

  test('only the branches on the path are new', () => {
    fc.assert(
      fc.property(dataAndPath, fc.constantFrom(setIn, removeIn), ({ data, path }, change: any) => {
        const { result } = outcome(() => change(data, path, 'new'));
        fc.pre(result !== undefined && result !== data);
        const onPath = path.map((_, depth) => digGet(result, path.slice(0, depth)));
        const old = branchesOf(data);
        expect(branchesOf(result).filter((branch) => !old.includes(branch))).toEqual(onPath);
      }),
    );
  });
});

test('with wildcards, updateIn meets what digAll finds, and gives the data if nothing changes', () => {
  const steps = fc.array(fc.constantFrom(EACH_ITEM, EACH_VALUE, 'a', 0), { maxLength: 3 });
  const isSet = (value) => value !== null;
  fc.assert(
    fc.property(anyDict, steps, (data, rest) => {
      const path = [EACH_VALUE, ...rest];
      const met: unknown[] = [];
      expect(updateIn(data, path, (value) => (met.push(value), value))).toBe(data);
      expect(met.filter(isSet)).toEqual(digAll(data, path).filter(isSet));
    }),
  );
});

const shelf: any = frozen({
  books: [{ id: 1, out: true }, { id: 2 }, { id: 3, out: true }],
  one: { id: 4 },
  by: { a: 1, b: 2 },
  none: null,
});

test('setIn writes to each item, and shares those that were right already', () => {
  const { books, by } = setIn(shelf, 'books[*].out', true);
  expect(books[1]).toEqual({ id: 2, out: true });
  expect([books[0] === shelf.books[0], by === shelf.by]).toEqual([true, true]);
  expect(setIn(shelf, 'books[id=3]', 0).books).toEqual([...shelf.books.slice(0, 2), 0]);
  expect(setIn(shelf, 'one[*].id', 5).one).toEqual({ id: 5 });
  expect(setIn(shelf, 'by.*', 0).by).toEqual({ a: 0, b: 0 });
});

test.each([
  'books[id=9].x',
  'absent[*].x',
  'absent.deeper.*',
  'none[*]',
  'none[*].x',
  'by.a.b[*]',
  'books.*',
])('%s matches nothing, and creates nothing', (path) => {
  for (const changed of [setIn(shelf, path, 1), updateIn(shelf, path, () => 1), removeIn(shelf, path)])
    expect(changed).toBe(shelf);
});

test('NaN is no change, but a new key that holds undefined is one', () => {
  const data = { n: NaN };
  expect(setIn(data, 'n', NaN)).toBe(data);
  expect(setIn(data as any, 'u', undefined)).toStrictEqual({ n: NaN, u: undefined });
});

test('updateIn starts an absent value, but not under a wildcard', () => {
  expect(updateIn(shelf, 'by.c', (n = 0) => n + 1).by).toEqual({ a: 1, b: 2, c: 1 });
  expect(updateIn(shelf, 'x.y', (held) => held)).toBe(shelf);
  const update = vi.fn((out) => !out);
  expect(updateIn(shelf, 'books[*].out', update).books).toStrictEqual([
    { id: 1, out: false },
    { id: 2 },
    { id: 3, out: false },
  ]);
  expect(update.mock.calls).toEqual([[true], [true]]);
  expect(errorOf(() => updateIn(shelf, 'absent[*]', 5 as any)).code).toBe('BAD_ARGUMENT');
});

test('removeIn takes out every match', () => {
  expect(removeIn(shelf, 'books[out=true]').books).toEqual([{ id: 2 }]);
  expect(removeIn(shelf, 'books[*]').books).toEqual([]);
  expect(removeIn(shelf, 'by.*').by).toEqual({});
  expect(removeIn(shelf, 'one[id=4]')).not.toHaveProperty('one');
  expect(errorOf(() => removeIn(shelf, '[*]')).code).toBe('PATH_BLOCKED');
});

test('an error names the item that is in the way', () => {
  expect(errorOf(() => setIn([{}, 5], '[*].a', 1))).toMatchObject({ code: 'PATH_BLOCKED', path: [1] });
  expect(errorOf(() => setIn(null as any, 'a', 1)).code).toBe('PATH_BLOCKED');
  expect(errorOf(() => setIn({}, [], 1)).code).toBe('BAD_PATH');
  expect(errorOf(() => setIn({}, Array(513).fill('k'), 1)).code).toBe('TOO_DEEP');
});

test('a Map and any dict are copied, with their symbol keys', () => {
  const mark = Symbol();
  const data: any = {
    [mark]: 1,
    map: new Map([['k', 1]]),
    bare: Object.assign(Object.create(null), { k: 1 }),
    proxy: new ProxyDict({ k: 1, list: [] }),
  };
  const changed = setIn(data, '*.k', 2);
  expect([digAll(data, '*.k'), digAll(changed, '*.k')]).toEqual([
    [1, 1, 1],
    [2, 2, 2],
  ]);
  expect([changed[mark], changed.map instanceof Map, Object.getPrototypeOf(changed.bare)]).toEqual([
    1,
    true,
    null,
  ]);
  expect(changed.proxy.list).toBe(data.proxy.list);
});

test('an instance is neither changed nor copied', () => {
  const data = { at: new URL('https://a.example/x') };
  for (const change of [setIn, removeIn] as any[]) {
    expect(errorOf(() => change(data, 'at.pathname', '/y'))).toMatchObject({
      code: 'PATH_BLOCKED',
      path: ['at'],
    });
  }
  expect(setIn(data, 'at.pathname', '/x')).toBe(data);
});
