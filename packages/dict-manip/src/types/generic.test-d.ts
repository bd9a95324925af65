import { expectTypeOf, test } from 'vitest';
import {
  dig,
  digAll,
  digGet,
  flatten,
  removeIn,
  setIn,
  unflatten,
  union,
  unionAll,
  unionCopy,
  updateIn,
  type CheckedPath,
  type DictPath,
  type ValueAtPath,
  type ValueForPath,
} from '../index.js';

interface Entity {
  id: number;
  owner?: { name: string };
  tags: string[];
}
declare const entity: Entity;

test('generic data is read by its constraint', () => {
  <T extends Entity>(item: T): number => dig(item, 'id');
  <T extends Entity>(item: T): number => dig(item, ['id']) + 1;
  <T extends Entity>(item: T): string => dig(item, 'owner.name').trim();
  <T extends Entity>(item: T): number => digGet(item, 'id');
  <T extends Entity>(item: T): string => digGet(item, 'owner.name', '');
  <T extends Entity>(item: T): string[] => digAll(item, 'tags[*]');
  // @ts-expect-error the constraint lacks it
  <T extends Entity>(item: T) => dig(item, 'di');
  // @ts-expect-error it is a number
  <T extends Entity>(item: T): string => dig(item, 'id');
  // @ts-expect-error it may be absent
  <T extends Entity>(item: T): string => digGet(item, 'owner.name');
});

test('generic data is changed by its constraint', () => {
  <T extends Entity>(item: T): T => setIn(item, 'id', 1);
  <T extends Entity>(item: T): T => updateIn(item, 'id', (id) => id + 1);
  <T extends Entity>(item: T): T => removeIn(item, 'tags[0]');
  // @ts-expect-error it is a number
  <T extends Entity>(item: T): T => setIn(item, 'id', '');
});

test('a wrapper passes the checks on', () => {
  function read<Data, const Path extends DictPath>(
    data: Data,
    path: CheckedPath<Data, Path>,
  ): ValueAtPath<Data, Path> {
    return dig(data, path);
  }
  const readEntity = <const Path extends string>(path: CheckedPath<Entity, Path>) => dig(entity, path);
  function write<Data, const Path extends DictPath>(
    data: Data,
    path: CheckedPath<Data, Path, true>,
    value: ValueForPath<Data, Path>,
  ): Data {
    return setIn(data, path, value);
  }
  expectTypeOf(read(entity, 'owner.name')).toBeString();
  expectTypeOf(readEntity('id')).toBeNumber();
  write(entity, 'tags[*]', '');
  // @ts-expect-error a misspelt path
  read(entity, 'owner.nmae');
  // @ts-expect-error a misspelt path
  readEntity('di');
  // @ts-expect-error a tag is a string
  write(entity, 'tags[*]', 1);
});

test('defaults and their overrides give the type of the defaults', () => {
  <T extends object>(defaults: T, overrides: Partial<T>): T => unionCopy(defaults, overrides);
  <T extends Entity>(defaults: T, overrides: Partial<T>): T =>
    union(defaults, overrides, { skipUndefined: true });
  <T extends Record<string, unknown>>(a: T, b: T): T => unionCopy(a, b);
  <T extends object>(defaults: T, file?: Partial<T>): T => unionAll([defaults, file]);
  // @ts-expect-error anything may come of another type
  <T extends object, U extends object>(a: T, b: U): T => unionCopy(a, b);
  expectTypeOf(unionCopy({} as { readonly a: 1 }, {} as { readonly a?: 1 })).toEqualTypeOf<{ a: 1 }>();
});

test('flatten and unflatten can be given to map', () => {
  expectTypeOf([entity].map(flatten).map(unflatten)).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf(flatten(entity, { separator: '_' })).toEqualTypeOf<Record<string, unknown>>();
});
