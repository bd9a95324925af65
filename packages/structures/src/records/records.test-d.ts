import { expectTypeOf, test } from 'vitest';
import {
  convertDictableNamedTuple,
  Dictable,
  dictableNamedTuple,
  DictDataClass,
  subclassDictableNamedTuple,
} from '../index.js';

const Entry = dictableNamedTuple('Entry', 'word  count');
const Fixed = dictableNamedTuple('Fixed', ['word', 'count'], { readOnly: true });

test('a named tuple has the types of its values, by name and position', () => {
  const entry = new Entry('tea', 2);
  expectTypeOf(entry.word).toEqualTypeOf<string>();
  expectTypeOf(entry[1]).toEqualTypeOf<number>();
  expectTypeOf([...entry]).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(entry.asDict()).toEqualTypeOf<{ word: string; count: number }>();
  expectTypeOf(Fixed.fromDict({ count: 2, word: 'tea' })[0]).toEqualTypeOf<string>();
  expectTypeOf(convertDictableNamedTuple({ a: 1 }).a).toEqualTypeOf<number>();
  expectTypeOf(convertDictableNamedTuple(entry).count).toEqualTypeOf<number>();
  expectTypeOf(
    new (subclassDictableNamedTuple(Entry, { readOnly: true }))(1, 2).word,
  ).toEqualTypeOf<number>();
});

test('misuse of a named tuple does not compile', () => {
  new Entry('tea', 2).added = 1;
  // @ts-expect-error a value is missing
  new Entry('tea');
  // @ts-expect-error one value too many
  new Entry('tea', 2, 3);
  // @ts-expect-error a field is missing
  Entry.fromDict({ word: 'tea' });
  // @ts-expect-error a field cannot change
  new Entry('tea', 2).count = 3;
  // @ts-expect-error no field can be added
  new Fixed('tea', 2).added = 1;
});

test('fields known only at run time take any values', () => {
  const Row = dictableNamedTuple('Row', 'a b' as string);
  expectTypeOf(new Row(1, 2, 3).anything).toBeUnknown();
});

test('fromDict gives the subclass, and checks the fields', () => {
  class Item extends Dictable {
    sku = '';
    count = 0;
    total() {
      return this.count;
    }
  }
  const item = Item.fromDict({ sku: 'a', other: 1 });
  expectTypeOf(item).toEqualTypeOf<Item>();
  expectTypeOf([...Item.fromList([{ other: 1 }, {} as Record<string, unknown>])]).toEqualTypeOf<Item[]>();
  expectTypeOf(item.toDict()).toEqualTypeOf<{ sku: string; count: number }>();
  expectTypeOf(item.get('count', null)).toEqualTypeOf<number>();
  expectTypeOf(item.get('other', null)).toEqualTypeOf<null>();
  // @ts-expect-error a wrong value
  Item.fromDict({ count: 'two' });
});

test('the other keys of a DictDataClass are unknown', () => {
  class Item extends DictDataClass {
    static override dictConfig = { mode: 'raw', exclude: ['x'] };
    sku = '';
  }
  const item = Item.fromDict({ other: 1 });
  expectTypeOf(item.sku).toEqualTypeOf<string>();
  expectTypeOf(item.other).toBeUnknown();
  expectTypeOf(item.get('other', 0)).toBeUnknown();
  expectTypeOf(item.toDict().sku).toEqualTypeOf<string>();
  // @ts-expect-error a wrong value
  Item.fromDict({ sku: 1 });
});
