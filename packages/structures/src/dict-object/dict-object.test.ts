import { formatPath } from '@dictkit/dict-manip';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DictObject, KeyError, Obj } from '../index.js';

describe('a missing key', () => {
  test('throws an error that names it, and the keys there are', () => {
    const read = () => new DictObject({ a: [{ price: 1 }] }, { convertNested: true }).a[0].prize;
    expect(read).toThrow(KeyError);
    expect(read).toThrow('Cannot find a[0].prize: the keys are "price".');
    expect(read).toThrow(
      expect.objectContaining({ code: 'KEY_NOT_FOUND', key: 'prize', path: ['a', 0, 'prize'] }),
    );
  });

  test.each([
    ['ID', 'id'],
    ['nmae', 'name'],
    ['names', 'name'],
    ['adress', 'address'],
    ['user_Name', 'userName'],
    ['usrNames', 'userName'],
    ['games', 'game'],
    ['x', undefined],
    ['age', undefined],
  ])('%s is taken for %s', (key, nearestKey) => {
    const object = new DictObject({ id: 1, y: 1, name: 1, game: 1, address: 1, userName: 1 });
    expect(() => object[key]).toThrow(expect.objectContaining({ nearestKey }));
    expect(() => object[key]).toThrow(nearestKey ? `Did you mean "${nearestKey}"?` : 'use DictObject.get.');
  });

  test('is named by the path that dict-manip reads', () => {
    const key = fc.string({ unit: fc.constantFrom(...'a1 .[]*"=\né') });
    fc.assert(
      fc.property(key, key, (outer, inner) => {
        const read = () => new DictObject({ [outer]: [{}] }, { convertNested: true })[outer][0][inner];
        expect(read).toThrow(`Cannot find ${formatPath([outer, 0, inner])}:`);
      }),
    );
  });

  test('lists only some of many keys', () => {
    expect(() => new DictObject([...'abcdefghij'].map((key) => [key, 1])).z).toThrow('"h", and 2 more');
  });

  test.each([0, null, undefined, () => 1])('gives defaultTo %s, and does not store it', (defaultTo) => {
    const object = new DictObject({}, { defaultTo });
    expect([object.a, object.constructor, 'a' in object]).toEqual([defaultTo, defaultTo, false]);
  });

  test('calls the factory once, and stores its value', () => {
    const defaultFactory = vi.fn((key) => [key]);
    const object = new DictObject({ none: undefined }, { defaultFactory });
    object.a.push(object.none);
    expect([object.a, defaultFactory.mock.calls]).toEqual([['a', undefined], [['a']]]);
  });

  test('follows storeDefault', () => {
    const stored = new DictObject({}, { defaultTo: 1, storeDefault: true });
    const unstored = new DictObject({}, { defaultFactory: () => 1, storeDefault: false });
    expect([stored.a, unstored.a, stored, unstored]).toEqual([1, 1, { a: 1 }, {}]);
  });

  test('is not stored in a read-only or frozen object', () => {
    const defaultFactory = () => 1;
    const readOnly = new DictObject({}, { defaultFactory, readOnly: true });
    const frozen: any = Object.freeze(new DictObject({}, { defaultFactory }));
    expect([readOnly.a, frozen.a, readOnly, frozen]).toEqual([1, 1, {}, {}]);
  });

  test('grows a tree with a factory of dicts', () => {
    const tree = new DictObject({}, { defaultFactory: () => ({}), convertNested: true });
    tree.a.b.c = 1;
    expect(DictObject.toDict(tree)).toStrictEqual({ a: { b: { c: 1 } } });
  });

  test('is reported at each use of the default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const loud = new DictObject({ b: 1 }, { defaultTo: 0, warnKeyNotFound: true });
    const warnKeyNotFound = vi.fn();
    expect(loud.a + loud.a + loud.b + new DictObject({}, { defaultTo: 0, warnKeyNotFound }).c).toBe(1);
    expect(warn.mock.calls).toEqual(Array(2).fill(['Key a not found: using the default.']));
    expect(warnKeyNotFound.mock.calls).toEqual([['c']]);
  });

  test('named then or toJSON gives a defaultTo that is no function, unstored', () => {
    const object = new DictObject({}, { defaultTo: 0, storeDefault: true });
    expect([object.then, object.toJSON, object]).toEqual([0, 0, {}]);
    expect(new DictObject({}, { defaultTo: () => 1 }).then).toBeUndefined();
  });
});

describe('options', () => {
  test('without convertNested, values are stored as they are', () => {
    const data = { a: {}, list: [] };
    const object = new DictObject(data);
    expect([object.a === data.a, object.list === data.list]).toEqual([true, true]);
  });

  test('convertNested passes the options on, also to later dicts', () => {
    const object = new DictObject({ a: [[{}]] }, { convertNested: true, defaultTo: 7 });
    object.later = new Obj({ b: {} });
    expect([object.a[0][0].x, object.later.b.x]).toEqual([7, 7]);
  });

  test('a DictObject that was constructed on its own keeps its options inside another', () => {
    const counts = new DictObject({}, { defaultTo: 0 });
    expect(new DictObject({ counts }, { convertNested: true }).counts).toBe(counts);
  });

  test('readOnly refuses every change, and names the path', () => {
    const object = new DictObject({ a: { b: 1 } }, { readOnly: true, convertNested: true });
    expect(() => (object.a.b = 2)).toThrow('Cannot set a.b: the object is read-only');
    expect(() => delete object.a).toThrow('Cannot delete a');
    expect(() => DictObject.update(object, { c: 1 })).toThrow(TypeError);
    expect(() => DictObject.setDefault(object, 'c', 1)).toThrow(TypeError);
    expect(() => Object.defineProperty(object, 'a', { value: 1 })).toThrow(TypeError);
    expect(object).toEqual({ a: { b: 1 } });
  });

  test.each<[any, string]>([
    [{ default: 0 }, 'Unknown option "default"'],
    [{ readonly: true }, 'Did you mean "readOnly"?'],
    [{ defaultFactory: [] }, 'Expected a function for defaultFactory'],
    [{ readOnly: 'no' }, 'Expected a boolean for readOnly'],
    [{ defaultTo: 0, defaultFactory: () => 0 }, 'not both'],
    [0, 'Expected a dict of options'],
  ])('%j is refused', (options, message) => {
    expect(() => new DictObject({}, options)).toThrow(message);
  });
});

describe('statics', () => {
  test('configure changes only the given options, and a default replaces the other kind', () => {
    const object = new DictObject({}, { defaultFactory: () => 1, readOnly: true });
    expect(DictObject.configure(object, { defaultTo: 2 }).a).toBe(2);
    expect(() => (object.a = 1)).toThrow('read-only');
    expect(() => DictObject.configure(object, { defaultFactory: undefined }).a).toThrow(KeyError);
  });

  test("configure reaches the dicts that the object converted, and no one else's", () => {
    const own = new DictObject();
    const object = new DictObject({ list: [{ a: {} }], own });
    DictObject.configure(object, { convertNested: true, defaultTo: 1 });
    DictObject.configure(DictObject.copy(object), { defaultTo: 2 });
    expect(object.list[0].a.x).toBe(1);
    expect(() => own.x).toThrow(KeyError);
  });

  test('get never uses the default', () => {
    const object = new DictObject({ a: undefined, 1: 'one' }, { defaultFactory: () => expect.unreachable() });
    const got = [DictObject.get(object, 'a', 2), DictObject.get(object, 1), DictObject.get(object, 'b', 3)];
    expect([got, 'b' in object]).toEqual([[undefined, 'one', 3], false]);
  });

  test('setDefault returns what the key holds', () => {
    const object = new DictObject({ a: null }, { convertNested: true });
    DictObject.setDefault(object, 'list', []).push(DictObject.setDefault(object, 'a', 1));
    expect(object).toEqual({ a: null, list: [null] });
  });

  test('update replaces, and changes nothing if one key is refused', () => {
    const object = new DictObject({ a: { b: 1 } }, { convertNested: true });
    expect(DictObject.update(object, [['a', { c: 2 }]])).toBe(object);
    expect(() => DictObject.update(Object.seal(object), { a: 1, z: 1 })).toThrow('Cannot set z');
    expect(object).toEqual({ a: { c: 2 } });
  });

  test('convertDicts goes one depth or all, keeps what is converted, and leaves the source alone', () => {
    const data = { a: { b: {} }, list: [{ c: {} }] };
    const object = DictObject.convertDicts(new DictObject(data), { recursive: false });
    const { a } = object;
    const converted = (from) =>
      [from.a, from.list[0], from.a.b, from.list[0].c].map((x) => x instanceof DictObject);
    expect(converted(object)).toEqual([true, true, false, false]);
    expect(converted(DictObject.convertDicts(object))).toEqual([true, true, true, true]);
    expect([object.a === a, converted(data).includes(true)]).toEqual([true, false]);
  });

  test('toDict goes one depth or all', () => {
    const object = new DictObject({ a: [{ b: {} }] }, { convertNested: true });
    expect(DictObject.toDict(object)).toStrictEqual({ a: [{ b: {} }] });
    expect(DictObject.toDict(object, { recursive: false }).a).toBe(object.a);
  });

  test('copy shares nested values, and keeps class, order and options', () => {
    class Scores extends DictObject {}
    const object = new Scores(
      [
        [2, {}],
        [1, 0],
      ],
      { defaultTo: 5, convertNested: true },
    );
    const copy = DictObject.copy(object);
    copy.added = 1;
    expect([copy instanceof Scores, Object.keys(copy), copy.x]).toEqual([true, ['2', '1', 'added'], 5]);
    expect([copy[2] === object[2], 'added' in object]).toEqual([true, false]);
  });

  test('deepCopy shares no container, and keeps cycles and the options of each object', () => {
    const inner = {
      list: [{}],
      map: new Map([[1, {}]]),
      set: new Set([1]),
      date: new Date(0),
      bytes: Buffer.of(1),
    };
    const object = new DictObject({
      inner,
      counts: new DictObject({}, { defaultTo: 0 }),
      obj: new Obj({ a: 1 }),
    });
    object.self = object;
    const copy = DictObject.deepCopy(object);
    expect(copy.inner).toStrictEqual(inner);
    for (const [key, value] of Object.entries(inner)) expect(copy.inner[key]).not.toBe(value);
    copy.inner.bytes[0] = copy.obj.b.c = 2;
    expect([inner.bytes[0], object.obj]).toEqual([1, { a: 1 }]);
    expect([copy.self === copy, copy.inner.map.get(1) === inner.map.get(1), copy.counts.x]).toEqual([
      true,
      false,
      0,
    ]);
  });

  test("deepCopy copies a Set's items, and a cycle through it", () => {
    const item: any = { tags: ['a'] };
    item.set = new Set([item]);
    const { set } = DictObject.deepCopy(new DictObject({ set: item.set }));
    const [copied] = set;
    copied.tags.push('b');
    expect([item.tags, copied.tags, copied.set === set]).toEqual([['a'], ['a', 'b'], true]);
  });

  test('deepCopy makes a plain dict of process.env', () => {
    const { env } = DictObject.deepCopy(new DictObject({ env: process.env }));
    expect([Object.getPrototypeOf(env) === Object.prototype, env.VITEST]).toEqual([true, 'true']);
  });

  test('they take only a DictObject', () => {
    expect(() => DictObject.copy(new Obj())).toThrow('Expected a DictObject');
  });
});
