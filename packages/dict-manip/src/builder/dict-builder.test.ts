import { expect, test } from 'vitest';
import { branchesOf, errorOf, frozen } from '../../test/support.js';
import { DictBuilder, dig } from '../index.js';

const source = frozen({ user: { name: 'ada', tags: ['b', 'a'], boss: null }, 'x.y': 1 });
const shout = (text) => text.toUpperCase();

test('pullFrom copies a value between keys or paths', () => {
  const builder = new DictBuilder()
    .pullFrom(source, 'x.y', ['a', 0])
    .pullFrom(source, ['user', 'tags', -1], 'b.c');
  expect(builder.build()).toStrictEqual({ a: { 0: 1 }, 'b.c': 'a' });
});

test('pullFrom throws where getFrom does nothing', () => {
  const builder = new DictBuilder({ list: [] });
  expect(errorOf(() => builder.pullFrom(source, ['user', 'age'], ['a', 'b']))).toMatchObject({
    code: 'PATH_NOT_FOUND',
    path: ['user', 'age'],
  });
  expect(errorOf(() => builder.pullFrom(source, 'x.y', ['list', 0]))).toMatchObject({
    code: 'PATH_BLOCKED',
    path: ['list'],
  });
  builder.getFrom(source, ['user', 'age'], ['a', 'b']).getFrom(source, 'x.y', ['list', 0]);
  expect(builder.build()).toEqual({ list: [] });
});

test.each([[undefined], [[]], [{}]])('%j is no place to store a value', (as: any) => {
  expect(errorOf(() => new DictBuilder().getFrom(source, 'x.y', as)).code).toBe('BAD_PATH');
});

test('a default is stored untransformed, and only for an absent key', () => {
  const builder = new DictBuilder()
    .getFrom(source, 'age', 'a', { default: 'none', transformer: shout })
    .getFrom(source, 'age', 'b', { default: undefined })
    .getFrom(source, ['user', 'boss'], 'c', { default: 'none' })
    .getOneOfKeysFrom(source, 'd', [], { default: 0 })
    .getOneOfKeysFrom(source, 'e', ['age', ['user', 'name'], 'x.y'], { default: 0, transformer: shout });
  expect(builder.build()).toStrictEqual({ a: 'none', b: undefined, c: null, d: 0, e: 'ADA' });
});

test("getFrom does not swallow a transformer's error", () => {
  const transformer = (value) => dig(value, 'missing');
  expect(errorOf(() => new DictBuilder().getFrom(source, 'user', 'a', { transformer })).path).toEqual([
    'missing',
  ]);
});

test('no later call changes a source, initial or a default', () => {
  const builder = new DictBuilder(source)
    .pullFrom(source, 'user', 'pulled')
    .getFrom({}, 'none', 'fallback', { default: source })
    .set('stored', source)
    .updateFrom(source, { as: 'updated' })
    .pullFrom(source, ['user', 'tags'], 'sorted', { transformer: (tags) => tags.sort() })
    .pullFrom(source, 'x.y', 'returned', { transformer: () => source });
  expect(branchesOf(builder.values()).filter(Object.isFrozen)).toEqual([]);
  expect(builder.get('sorted')).toEqual(['a', 'b']);
});

test('a Map from a source is a value, which no write enters', () => {
  const map = new Map([['k', { x: 1 }]]);
  const builder = new DictBuilder({ map });
  expect(errorOf(() => builder.set(['map', 'k', 'x'], 2)).code).toBe('PATH_BLOCKED');
  expect(errorOf(() => builder.delete(['map', 'k', 'x'])).code).toBe('PATH_BLOCKED');
  expect(builder.build({ strict: false }).map).toBe(map);
});

test('use changes the defaults: omitted stays, null clears', () => {
  const builder = new DictBuilder({}, { other: { a: 'x', d: { k: 1 } }, transformer: shout })
    .use({})
    .pullFromOther('a', 'loud')
    .getFromOther('a', 'quiet', { transformer: null })
    .getOneOfKeysFromOther('again', ['z', 'a'])
    .set('asIs', 'x')
    .use({ transformer: null })
    .updateFromOther({ key: 'd' });
  expect(builder.build()).toEqual({ loud: 'X', quiet: 'x', again: 'X', asIs: 'x', k: 1 });
  expect(builder.use({ other: source, transformer: shout })).toMatchObject({
    clazz: Object,
    other: source,
    transformer: shout,
  });
  expect(builder.use({ other: null })).toMatchObject({ other: undefined, transformer: shout });
});

test.each(['pullFromOther', 'getFromOther', 'getOneOfKeysFromOther', 'updateFromOther'])(
  '%s needs a source',
  (method) => {
    expect(errorOf(() => new DictBuilder()[method]('a', ['b'])).code).toBe('NO_OTHER');
  },
);

test('it works as a dict', () => {
  const builder = new DictBuilder({ a: 1, b: { c: [1, 2] } }).set('u', undefined).update({ a: 2 });
  builder.delete(['b', 'c', 0]).delete('absent');
  expect([builder.get('u', 0), builder.get('z', 0), builder.has('u'), builder.has('z')]).toEqual([
    undefined,
    0,
    true,
    false,
  ]);
  expect(builder.keys()).toEqual(['a', 'b', 'u']);
  expect(builder.values()).toEqual([2, { c: [2] }, undefined]);
  expect(builder.delete('b').items()).toEqual([
    ['a', 2],
    ['u', undefined],
  ]);
  expect(errorOf(() => builder.update([])).code).toBe('NOT_A_DICT');
});

test('each build is a copy of its own', () => {
  const builder = new DictBuilder({ a: [{}] });
  frozen(builder.build());
  expect(branchesOf([builder.build(), builder.values()]).filter(Object.isFrozen)).toEqual([]);
});

test('it starts from a copy of a Map or of pairs', () => {
  const pairs = frozen([
    ['a', { b: 1 }],
    [2, 3],
  ]) as [PropertyKey, unknown][];
  for (const initial of [pairs, new Map(pairs), pairs.values()]) {
    expect(new DictBuilder(initial).set(['a', 'c'], 2).build()).toEqual({ a: { b: 1, c: 2 }, 2: 3 });
  }
  expect(new DictBuilder(pairs, { clazz: Map }).keys()).toEqual(['a', 2]);
  expect(errorOf(() => new DictBuilder(['ab'])).code).toBe('BAD_ARGUMENT');
  expect(errorOf(() => new DictBuilder(new Date())).code).toBe('NOT_A_DICT');
});

test('null among the keys is the source itself', () => {
  const builder = new DictBuilder({}, { other: { x: 1 } })
    .updateFromOther({ keys: ['data', null, 'x'], unsafe: true })
    .getOneOfKeysFromOther('whole', ['data', null]);
  expect(builder.build()).toEqual({ x: 1, whole: { x: 1 } });
});
