import { expectTypeOf, test } from 'vitest';
import { alignToList, getOneOfKeys, getSubset, getSubsetValues, getValFromPath } from '../index.js';

interface User {
  id: number;
  nick?: string;
  'a.b': boolean;
  home?: { city: string };
}
declare const user: User;
declare const names: string[];

test('getSubset gives a Pick', () => {
  expectTypeOf(getSubset(user, 'id', 'nick')).toEqualTypeOf<Pick<User, 'id' | 'nick'>>();
  expectTypeOf(getSubset(user, 'id', 'other')).toEqualTypeOf<Pick<User, 'id'>>();
  expectTypeOf(getSubset(user, ...names)).toEqualTypeOf<Partial<User>>();
  expectTypeOf(getSubset(user as unknown, 'id')).toEqualTypeOf<{ id?: unknown }>();
  expectTypeOf(getSubset({} as Record<string, number>, 'id')).toEqualTypeOf<{ id?: number }>();
});

test('getSubsetValues and alignToList give a tuple', () => {
  expectTypeOf(getSubsetValues(user, 'nick', 'a.b')).toEqualTypeOf<[string | undefined, boolean]>();
  expectTypeOf(alignToList(['nick', 'id'], user, { default: null })).toEqualTypeOf<[string | null, number]>();
  expectTypeOf(alignToList({ id: 0 }, user)).toEqualTypeOf<number[]>();
  expectTypeOf(alignToList(names, user)).toEqualTypeOf<unknown[]>();
});

test('getValFromPath and getOneOfKeys take a string as one key', () => {
  expectTypeOf(getValFromPath(user, 'a.b')).toEqualTypeOf<boolean>();
  expectTypeOf(getValFromPath(user, ['home', 'city'])).toEqualTypeOf<string | undefined>();
  expectTypeOf(getValFromPath(user, ['home', 'city'], { unsafe: true })).toEqualTypeOf<string>();
  expectTypeOf(getOneOfKeys(user, ['nick', 'id'])).toEqualTypeOf<string | number>();
  expectTypeOf(getOneOfKeys(user, [['home', 'city']], { default: null })).toEqualTypeOf<string | null>();
});

test('keys may come as one list, and a path one by one', () => {
  expectTypeOf(getSubset(user, ['id', 'nick'])).toEqualTypeOf<Pick<User, 'id' | 'nick'>>();
  expectTypeOf(getSubset(user, names)).toEqualTypeOf<Partial<User>>();
  expectTypeOf(getSubsetValues(user, ['a.b', 'id'])).toEqualTypeOf<[boolean, number]>();
  expectTypeOf(getValFromPath(user, 'home', 'city')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getValFromPath(user, 'home', 'city', { default: null })).toEqualTypeOf<string | null>();
  expectTypeOf(getValFromPath(user, 'home', 'city', { unsafe: true })).toEqualTypeOf<string>();
  expectTypeOf(getOneOfKeys(user, ['nick', null])).toEqualTypeOf<string | User>();
});
