import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { DictBuilder, dig } from '../index.js';

class Settings {
  preset = true;
}

test('clazz is the class of the root and of each dict created', () => {
  const builder = new DictBuilder({ given: { x: 1 } }, { clazz: Map }).set([1, 'b'], 2);
  expect(builder.build()).toStrictEqual(
    new Map<unknown, unknown>([
      ['given', { x: 1 }],
      [1, new Map([['b', 2]])],
    ]),
  );
  expect(builder.build({ strict: false })).toStrictEqual({ given: { x: 1 }, 1: { b: 2 } });
});

test('classes is one class, or one for each depth and then clazz', () => {
  const classesOf = (classes) => {
    const built = new DictBuilder().updateFrom({}, { as: ['a', 'b', 'c'], classes }).build();
    return ['a', 'a.b', 'a.b.c'].map((path) => Object.getPrototypeOf(dig(built, path)).constructor);
  };
  expect(classesOf(Map)).toEqual([Map, Map, Map]);
  expect(classesOf([Settings, Map])).toEqual([Settings, Map, Object]);
});

test("a copy does not bring back a class's deleted field", () => {
  const built = new DictBuilder({ a: 1 }, { clazz: Settings }).delete('preset').build();
  expect(built).toBeInstanceOf(Settings);
  expect(Object.entries(built)).toEqual([['a', 1]]);
});

test('a class that copies what it is given still receives every write', () => {
  const builder = new DictBuilder({ given: [{ x: 1 }] }, { clazz: ProxyDict }).set(['a', 'b', 'c'], 1);
  expect(builder.build().a.b).toBeInstanceOf(ProxyDict);
  expect(builder.build({ strict: false })).toStrictEqual({ given: [{ x: 1 }], a: { b: { c: 1 } } });
});

test("a source's dicts keep their classes, also when not strict", () => {
  const built = new DictBuilder({ proxy: new ProxyDict(), bare: Object.create(null) }).build({
    strict: false,
  });
  expect([built.proxy, built.bare].map(Object.getPrototypeOf)).toEqual([ProxyDict.prototype, null]);
});

test("one builder's result can start another, and is not changed by it", () => {
  const first = new DictBuilder({}, { clazz: Map }).set(['a', 'b'], 1).build();
  const second = new DictBuilder(first, { clazz: Map }).set(['a', 'c'], 2);
  expect(second.get('a')).toEqual(new Map(Object.entries({ b: 1, c: 2 })));
  expect(first.get('a')).toEqual(new Map([['b', 1]]));
});
