import { expect, test } from 'vitest';
import { errorOf, frozen } from '../../test/support.js';
import { DictBuilder } from '../index.js';

const source = frozen({
  a: { x: 1, deep: { y: 2 } },
  b: { z: 3 },
  text: 'abc',
  list: [{ p: 1 }, [{ q: 2 }], 5],
});

test('updateFrom assigns top-level keys only', () => {
  const builder = new DictBuilder({ to: { kept: 0, deep: { lost: 0 } } }).updateFrom(source, {
    key: 'a',
    as: 'to',
  });
  expect(builder.build()).toEqual({ to: { kept: 0, x: 1, deep: { y: 2 } } });
});

test.each([
  [{ key: 'b', keys: ['a'] }, { z: 3 }],
  [{ key: 'none', keys: ['nor', ['a', 'deep'], 'b'] }, { y: 2 }],
  [{ key: ['list', 0] }, { p: 1 }],
  [
    { key: 'list', valIsList: true, transformer: (dict) => ({ [Object.keys(dict)[0]]: 0 }) },
    { p: 0, q: 0 },
  ],
  [{ key: 'b', valIsList: true }, { z: 3 }],
  [{}, source],
])('updateFrom with %j', (options, built) => {
  expect(new DictBuilder().updateFrom(source, options).build()).toEqual(built);
});

test.each([
  [{ key: 'none' }, 'PATH_NOT_FOUND'],
  [{ keys: ['none'] }, 'PATH_NOT_FOUND'],
  [{ keys: [] }, 'PATH_NOT_FOUND'],
  [{ key: 'text' }, 'NOT_A_DICT'],
  [{ key: 'list' }, 'NOT_A_DICT'],
  [{ key: 'text', valIsList: true }, 'NOT_A_DICT'],
  [{ key: 'a', transformer: () => 5 }, 'NOT_A_DICT'],
])('%j is skipped, or %s if unsafe', (options, code) => {
  const builder = new DictBuilder().updateFrom(source, { ...options, as: 'to' });
  expect(errorOf(() => builder.updateFrom(source, { ...options, as: 'to', unsafe: true })).code).toBe(code);
  expect(builder.build()).toEqual({});
});

test.each([['n'], [['n', 'm']]])('a value on the way to %j is replaced, unless unsafe', (as) => {
  const builder = new DictBuilder({ n: 5 });
  expect(errorOf(() => builder.updateFrom({ x: 1 }, { as, unsafe: true }))).toMatchObject({
    code: 'PATH_BLOCKED',
    path: ['n'],
  });
  expect(builder.updateFrom({ x: 1 }, { as }).get(as)).toEqual({ x: 1 });
});

test('updateFromList writes all of its dicts or none', () => {
  const builder = new DictBuilder();
  const transformer = (dict) => dict.p && dict;
  expect(errorOf(() => builder.updateFromList(source.list, { transformer, unsafe: true })).code).toBe(
    'NOT_A_DICT',
  );
  expect(builder.build()).toEqual({});
  expect(builder.updateFromList(source.list, { as: 'to' }).build()).toEqual({ to: { p: 1, q: 2 } });
});
