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
