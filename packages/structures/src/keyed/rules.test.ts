import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { isDict } from '@dictkit/dict-manip';
import { describe, expect, test, vi } from 'vitest';
import { Dict, DictObject, Obj } from '../index.js';

const AWKWARD_KEYS = ['constructor', 'toString', 'valueOf', 'keys', '__proto__', 'update', 'isHardened', ''];

const complain = () => expect.unreachable('a missing key was read');
const nested = { convertNested: true };

describe.each<[string, any, (Class, data) => any]>([
  ['an Obj', Obj, (Class, data) => new Class(data)],
  ['a DictObject', DictObject, (Class, data) => new Class(data, nested)],
  [
    'a DictObject with a factory',
    DictObject,
    (Class, data) => new Class(data, { ...nested, defaultFactory: complain }),
  ],
  [
    'a DictObject that warns',
    DictObject,
    (Class, data) => new Class(data, { ...nested, defaultTo: complain, warnKeyNotFound: complain }),
  ],
  ['a Dict', Dict, (Class, data) => new Class(data)],
])('%s', (_, Class, construct) => {
  const make = (data?) => construct(Class, data);

  test.each(AWKWARD_KEYS)('holds data under %j', (key) => {
    const object = make({ [key]: { [key]: 1 } });
    object[key][key] += 1;
    expect(JSON.stringify(object)).toBe(JSON.stringify({ [key]: { [key]: 2 } }));
    expect(Object.getPrototypeOf(object)).toBe(Class.prototype);
    delete object[key];
    expect(key in object).toBe(false);
    object[key] = 3;
    expect(Object.entries(object)).toEqual([[key, 3]]);
  });

  test('keeps integer-like keys in insertion order', () => {
    const object = make(
      new Map<unknown, number>([
        ['b', 1],
        [10, 2],
        [2, 3],
      ]),
    );
    object[1] = 4;
    delete object[10];
    object[10] = 5;
    object.b = 6;
    const looped = [];
    for (const key in object) looped.push(key);
    expect(looped).toEqual(['b', '2', '1', '10']);
    expect(JSON.stringify(make({ copy: object }))).toBe('{"copy":{"b":6,"2":3,"1":4,"10":5}}');
  });

  test('is left alone by the language and its tools', async () => {
    const data = { a: { b: [{ c: 1 }] }, none: undefined };
    const object = make(data);
    expect(await object).toBe(object);
    expect(object).toEqual(data);
    expect(data).toEqual(object);
    expect(object).toEqual(make(data));
    expect(object).not.toEqual({ a: { b: [{ c: 2 }] } });
    expect(object).toMatchObject({ a: { b: [{}] } });
    expect({ ...object }).toEqual(data);
    expect([delete object.absent, 'absent' in object, 'none' in object]).toEqual([true, false, true]);
    expect([object instanceof Class, object instanceof Object, isDict(object)]).toEqual([true, true, true]);
    expect([String(object), object[Symbol.iterator]]).toEqual(['[object Object]', undefined]);
    expect(JSON.stringify(object)).toBe(JSON.stringify(data));
    expect(Reflect.ownKeys(object)).toEqual(['a', 'none']);
  });

  test('a failed comparison shows the data', () => {
    expect(() => expect(make({ a: { b: 1 } })).toEqual({ a: 2 })).toThrow('{ a: { b: 1 } } to deeply equal');
  });

  test('prints its data under its class name', () => {
    const object = make({ a: { constructor: 1 } });
    expect(inspect(object)).toBe(`${Class.name} { a: ${Class.name} { constructor: 1 } }`);
  });

  test('converts a cycle, and prints it', () => {
    const data: any = { list: [] };
    data.list.push(data, data.list);
    const object = make(data);
    expect(object.list[0]).toBe(object);
    expect(object.list[1]).toBe(object.list);
    expect(inspect(object, { depth: null })).toContain('[Circular');
  });

  test('keeps a link to an object above it', () => {
    const object = make({ child: {} });
    object.child.parent = object;
    expect(object.child.parent).toBe(object);
  });

  test('never changes its argument', () => {
    for (const data of [{ a: { b: 1 }, list: [{}] }, make({ a: { b: 1 }, list: [{}] })]) {
      const object = make(data);
      object.a.b = 2;
      object.list[0].c = 3;
      object.list.push(4);
      expect(data).toEqual({ a: { b: 1 }, list: [{}] });
    }
  });

  test('stores other objects as they are', () => {
    const values = { date: new Date(), map: new Map(), error: new Error(), fn() {} };
    const object = make(values);
    for (const [key, value] of Object.entries(values)) expect(object[key]).toBe(value);
  });

  test.each([5, 'ab', new Date(), [1], [['a']], [['a', 1, 2]], new Map([[{}, 1]])].map((bad) => [bad]))(
    'refuses to be made from %j',
    (bad) => expect(() => make(bad)).toThrow(/Expected a dict or \[key, value\] pairs/),
  );

  test('can be subclassed', () => {
    class Account extends Class {
      #reads = 0;
      currency = { code: 'EUR' };
      get euros() {
        return this.cents / 100;
      }
      set euros(euros) {
        this.cents = euros * 100;
      }
      read() {
        return ++this.#reads;
      }
      toString() {
        return `${this.euros} ${this.currency.code}`;
      }
      valueOf() {
        return this.cents;
      }
    }
    const account = construct(Account, { cents: 100 });
    account.euros += 1;
    expect([account.read(), account.read.call(account), `${account}`, +account]).toEqual([
      1,
      2,
      '2 EUR',
      200,
    ]);
    expect(account).toEqual({ cents: 200, currency: { code: 'EUR' } });
    expect([account.currency instanceof Class, account.currency instanceof Account]).toEqual([true, false]);
    expect(construct(Account, { euros: 'data', read: 'wins' })).toMatchObject({
      euros: 'data',
      read: 'wins',
    });
  });

  test('can be frozen, and then refuses aloud in sloppy mode too', () => {
    const object = make([
      ['b', { c: 1 }],
      [1, 2],
    ]);
    Object.freeze(Object.freeze(object));
    expect([Object.isFrozen(object), Reflect.ownKeys(object)]).toEqual([true, ['b', '1']]);
    for (const change of [
      'o.b = 1',
      'o.z = 1',
      'delete o.b',
      'Object.defineProperty(o, "z", { value: 1 })',
    ]) {
      expect(() => runInNewContext(change, { o: object })).toThrow(/Cannot \w+ [bz]: it is frozen/);
    }
    object.b.c = 3;
    expect(JSON.stringify(object)).toBe('{"b":{"c":3},"1":2}');
  });

  test('takes defined properties', () => {
    const object = make({ n: 1 });
    const permanent = {};
    const get = vi.fn(() => 7);
    Object.defineProperty(object, 'n', { value: { m: 2 } });
    Object.defineProperty(object, 'hidden', { value: permanent });
    Object.defineProperty(object, 'computed', { get, enumerable: true });
    expect(object.n).toBeInstanceOf(Class);
    expect(object.hidden).toBe(permanent);
    expect(object).toEqual({ n: { m: 2 }, computed: 7 });
    expect(get.mock.contexts[0]).toBe(object);
    expect(() => (object.hidden = 1)).toThrow(TypeError);
  });

  test('takes symbol keys', () => {
    const [object, key] = [make(), Symbol('key')];
    object[key] = 1;
    expect([object[key], key in object, Object.keys(object)]).toEqual([1, true, []]);
  });

  test('is not changed through an object that inherits from it', () => {
    const object = make({ a: 1 });
    const heir = Object.create(object);
    heir.a = 2;
    expect([object.a, heir.a]).toEqual([1, 2]);
  });

  test('can be written through another Proxy', () => {
    const object = make({ a: 1 });
    Object.assign(new Proxy(object, {}), { a: 2, b: { c: 3 } });
    expect(object).toEqual({ a: 2, b: { c: 3 } });
    expect(object.b).toBeInstanceOf(Class);
  });
});

test.each([
  ['a hardened Obj', () => new Obj({ a: { b: 1 } }).harden()],
  ['a read-only DictObject', () => new DictObject({ a: { b: 1 } }, { readOnly: true })],
])('%s can be awaited, compared and frozen', async (_, make) => {
  const object = make();
  expect(await object).toEqual({ a: { b: 1 } });
  expect(delete object.absent).toBe(true);
  expect(JSON.stringify(Object.freeze(object))).toBe('{"a":{"b":1}}');
});
