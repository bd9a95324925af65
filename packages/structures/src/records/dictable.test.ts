import { expect, test } from 'vitest';
import { Dictable, DictObject } from '../index.js';

class Item extends Dictable {
  sku = '';
  tags: string[] | null = [];
}

test('fromDict takes the fields and drops the rest', () => {
  const item = Item.fromDict(JSON.parse('{"tags":null,"toDict":1,"__proto__":{},"colour":"red"}'));
  expect(item).toBeInstanceOf(Item);
  expect(item.toDict()).toStrictEqual({ sku: '', tags: null });
  expect(JSON.stringify(item)).toBe('{"sku":"","tags":null}');
});

test('fromDict takes any record, and nothing else', () => {
  for (const source of [new DictObject({ sku: 'a' }), new Map([['sku', 'a']]), Item.fromDict({ sku: 'a' })]) {
    expect(Item.fromDict(source)).toEqual({ sku: 'a', tags: [] });
  }
  expect(() => Item.fromDict([] as never)).toThrow('got a list');
  expect(() => Item.fromDict(null as never)).toThrow('got null');
});

test('fromList converts only as it is asked', () => {
  function* rows() {
    yield { sku: 'a' };
    expect.unreachable();
  }
  expect(Item.fromList(rows()).next().value).toStrictEqual(Item.fromDict({ sku: 'a' }));
});

test('get falls back only where there is no field', () => {
  const item = Item.fromDict({ tags: null });
  expect([item.get('tags', 1), item.get('toDict', 2), item.get('absent')]).toEqual([null, 2, undefined]);
});

test("JSON follows a subclass's toDict", () => {
  class Hidden extends Item {
    override toDict() {
      return { ...super.toDict(), sku: '?' };
    }
  }
  expect(JSON.stringify(new Hidden())).toBe('{"sku":"?","tags":[]}');
});
