import { expectTypeOf, test } from 'vitest';
import { DictBuilder } from '../index.js';

test('build gives an instance of clazz', () => {
  class Row {
    id = 0;
  }
  expectTypeOf(new DictBuilder().set('a', 1).build()).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(new DictBuilder({}, { clazz: Map }).build()).toEqualTypeOf<Map<PropertyKey, unknown>>();
  expectTypeOf(new DictBuilder({}, { clazz: Row }).build()).toEqualTypeOf<Row>();
  expectTypeOf(new DictBuilder({}, { clazz: Row }).build({ strict: false })).toEqualTypeOf<
    Record<string, unknown>
  >();
});

test("a transformer's parameter has the type at the key, or the type that it names", () => {
  const source = { user: { name: 'ada' } };
  new DictBuilder()
    .pullFrom(source, ['user', 'name'], 'a', {
      transformer: (name) => expectTypeOf(name).toEqualTypeOf<string>(),
    })
    .pullFrom(DictBuilder.CUR, 'a', 'b', { transformer: (value) => expectTypeOf(value).toBeUnknown() })
    .getFromOther('name', 'c', { transformer: (name: string) => name.trim() });
  // @ts-expect-error the value is a string
  new DictBuilder().pullFrom(source, ['user', 'name'], 'a', { transformer: (age: number) => age });
});

test('build can name its result', () => {
  interface User {
    name: string;
  }
  expectTypeOf(new DictBuilder().build<User>()).toEqualTypeOf<User>();
  expectTypeOf(new DictBuilder().build<User>({ strict: false })).toEqualTypeOf<User>();
  // @ts-expect-error the type must be named, and is not taken from where the result goes
  (): User => new DictBuilder().build();
  new DictBuilder(new Map([['a', 1]]))
    .updateFrom({}, { keys: ['a', null] })
    .getOneOfKeysFrom({}, 'b', [null]);
});
