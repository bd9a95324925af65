import { expectTypeOf, test } from 'vitest';
import { Dict, DictObject } from '../index.js';

interface Stock {
  tea: number;
  note?: string;
}

test('a type argument gives the keys', () => {
  const stock = new DictObject<Stock>({ tea: 1 });
  expectTypeOf(stock).toEqualTypeOf<Stock>();
  expectTypeOf(DictObject.get(stock, 'note', null)).toEqualTypeOf<string | null>();
  expectTypeOf(DictObject.get(stock, 'tea')).toEqualTypeOf<number | undefined>();
  expectTypeOf(DictObject.get(stock, 'other')).toBeUnknown();
  expectTypeOf(DictObject.setDefault(stock, 'note', '')).toEqualTypeOf<string>();
  expectTypeOf(DictObject.toDict(stock)).toEqualTypeOf<Stock>();
  // @ts-expect-error a wrong value
  DictObject.update(stock, { tea: 'one' });
});

test('a default must fit the values, and there is only one', () => {
  new DictObject<Record<string, string[]>>({}, { defaultFactory: (key) => [key] });
  // @ts-expect-error a wrong default
  new DictObject<Record<string, number>>({}, { defaultTo: 'none' });
  // @ts-expect-error two defaults
  new DictObject({}, { defaultTo: 0, defaultFactory: () => 0 });
  // @ts-expect-error a Dict always converts
  new Dict({}, { convertNested: false });
});

test('without a type argument any key compiles', () => {
  expectTypeOf(new DictObject({ a: 1 }).b).toBeAny();
  expectTypeOf(new Dict({ 'a b': 1 }).a_b).toBeAny();
  expectTypeOf(DictObject.setDefault(new DictObject(), 'a', [])).toBeAny();
  expectTypeOf(Dict.export({ list: [new Dict()] }).list[0].a_b).toBeAny();
});

test('the instance type of either class is the untyped form', () => {
  expectTypeOf<InstanceType<typeof DictObject>>().toBeAny();
  expectTypeOf<InstanceType<typeof Dict>>().toBeAny();
});
