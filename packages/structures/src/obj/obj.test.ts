import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { DictObject, Obj, ObjAttributeError } from '../index.js';

describe('construction and assignment', () => {
  test('overrides replace keys and keep their place', () => {
    const obj = new Obj({ a: { x: 1 }, b: 2 }, new Map([['a', { y: 2 }]]));
    expect(JSON.stringify(obj)).toBe('{"a":{"y":2},"b":2}');
  });

  test('any dict that is assigned becomes a copy', () => {
    for (const dict of [{ x: 1 }, new Obj({ x: 1 }), new DictObject({ x: 1 }), Obj.wrap({ x: 1 })]) {
      const obj = new Obj({ a: { old: true } });
      obj.a = dict;
      obj.list = [[dict]];
      obj.a.y.z = obj.list[0][0].y.z = 2;
      expect(obj).toEqual({ a: { x: 1, y: { z: 2 } }, list: [[{ x: 1, y: { z: 2 } }]] });
      expect(dict).toEqual({ x: 1 });
    }
  });

  test('the copy of a subclass instance keeps its methods', () => {
    class Price extends Obj {
      gross() {
        return this.net * 2;
      }
    }
    expect(new Obj({ price: new Price({ net: 4 }) }).price.gross()).toBe(8);
  });
});

describe('a pending branch', () => {
  test('looks like an empty Obj, and adds nothing', async () => {
    const obj = new Obj();
    const pending = obj.a.b;
    expect(await pending).toEqual({});
    expect([pending instanceof Obj, inspect(pending), JSON.stringify(pending)]).toEqual([
      true,
      'Obj {}',
      '{}',
    ]);
    expect([+pending, `${pending}`, pending.asList(), pending.isHardened]).toEqual([0, '', [], false]);
    delete pending.c;
    pending.update({});
    expect(Object.keys(obj)).toEqual([]);
  });

  test('counts as 0', () => {
    const obj = new Obj();
    obj.a.up += 2;
    obj.a.down--;
    expect(obj).toEqual({ a: { up: 2, down: -1 } });
  });

  test('shares its branch with other handles to the path', () => {
    const obj = new Obj();
    const [first, second, third] = [obj.a.b, obj.a.b, obj.a.b];
    first[2] = 1;
    second.update([
      ['y', 2],
      [1, 3],
    ]);
    expect(JSON.stringify([obj, third])).toBe('[{"a":{"b":{"2":1,"y":2,"1":3}}},{"2":1,"y":2,"1":3}]');
    expect(inspect(third)).toBe(inspect(obj.a.b));
  });

  test('joins when a property is defined on it', () => {
    const obj = new Obj();
    Object.defineProperty(obj.a, 'b', { value: 1, enumerable: true, configurable: true });
    expect(obj).toEqual({ a: { b: 1 } });
  });

  test.each([5, undefined, [1]].map((value) => [value]))('throws once %j is in its way', (value) => {
    const obj = new Obj();
    const pending = obj.a.b.c;
    obj.a.b = value;
    expect(() => (pending.d = 1)).toThrow(ObjAttributeError);
    expect(() => (pending.d = 1)).toThrow(
      expect.objectContaining({ code: 'PATH_BLOCKED', path: ['a', 'b'] }),
    );
    expect(obj).toEqual({ a: { b: value } });
  });

  test('cannot join a frozen Obj, or be frozen itself', () => {
    const obj = Object.freeze(new Obj()) as Obj;
    expect(() => (obj.a.b = 1)).toThrow('Cannot set a: it is frozen');
    expect(() => Object.freeze(new Obj().a)).toThrow(TypeError);
  });

  test('is assigned as an empty Obj of its own', () => {
    const obj = new Obj();
    obj.a = obj.b;
    obj.a.x = 1;
    expect(obj).toEqual({ a: { x: 1 } });
  });
});

describe('data named like a member', () => {
  test.each(['asDict', 'asList', 'asTuple', 'update', 'harden'])(
    '%s takes values, branches and sums',
    (name) => {
      const obj = new Obj();
      obj.value[name] = 1;
      obj.branch[name].name.length = 1;
      obj.sum[name]++;
      expect(obj).toEqual({
        value: { [name]: 1 },
        branch: { [name]: { name: { length: 1 } } },
        sum: { [name]: 1 },
      });
      expect(typeof obj.branch[name]).toBe('object');
    },
  );

  test("a subclass's method is no exception, and is not changed", () => {
    class Job extends Obj {
      run() {}
    }
    const job: any = new Job();
    job.run.count = 1;
    expect([Obj.asDict(job, 'dict'), Object.keys(Job.prototype.run)]).toEqual([{ run: { count: 1 } }, []]);
  });

  test('methods still have call, apply and bind', () => {
    const [obj, other] = [new Obj(), new Obj({ a: 1 })];
    const { asList } = obj;
    expect([asList.call(other), asList.apply(other, []), asList.bind(other)()]).toEqual([[1], [1], [1]]);
  });

  test('isHardened is a boolean until it is assigned', () => {
    const obj = new Obj();
    expect(obj.isHardened).toBe(false);
    obj.isHardened = 'yes';
    expect([obj.isHardened, Obj.isHardened(obj)]).toEqual(['yes', false]);
  });

  test('the statics work whatever the keys are', () => {
    const obj = new Obj({ asDict: 1, asList: 2, asTuple: 3, update: 4, harden: 5 });
    expect(Obj.asList(Obj.harden(Obj.update(obj, { harden: 6 })))).toEqual([1, 2, 3, 4, 6]);
    expect([Obj.asTuple(obj).length, Obj.asDict(obj).harden, Obj.isHardened(obj)]).toEqual([5, 6, true]);
    expect(() => Obj.harden({})).toThrow('Expected an Obj');
  });
});

describe('asDict, asList and asTuple', () => {
  const sample = () => new Obj({ a: { b: { c: 1 } }, list: [{ d: { e: 2 } }] });

  test('leave nested values as they are', () => {
    const obj = sample();
    expect(Object.getPrototypeOf(obj.asDict())).toBe(Object.prototype);
    expect(obj.asDict().a).toBe(obj.a);
    expect(obj.asList([])[1]).toBe(obj.list);
    expect([Object.isFrozen(obj.asTuple()), Object.isFrozen(obj.asList())]).toEqual([true, false]);
  });

  test('give every depth one shape', () => {
    expect(sample().asList('dict')).toStrictEqual([{ b: { c: 1 } }, [{ d: { e: 2 } }]]);
    const { a, list } = sample().asDict('tuple');
    expect([a, list]).toStrictEqual([[[1]], [[[2]]]]);
    expect([a, a[0], list, list[0]].map(Object.isFrozen)).toEqual([true, true, false, true]);
  });

  test('give each depth its own shape, and a list is no depth', () => {
    const obj = sample();
    expect(obj.asDict(['list', 'dict'])).toStrictEqual({ a: [{ c: 1 }], list: [[{ e: 2 }]] });
    expect(obj.asDict(['list']).list[0][0]).toBe(obj.list[0].d);
  });

  test('keep cycles', () => {
    const obj = new Obj();
    obj.self = obj;
    const [dict, tuple] = [obj.asDict('dict'), obj.asTuple('tuple')];
    expect([dict.self === dict, tuple[0] === tuple]).toEqual([true, true]);
    expect(obj.asList(['dict', 'list'])[0].self[0]).toBe(obj);
  });

  test('keep __proto__ as data', () => {
    const text = '{"__proto__":{"__proto__":1}}';
    expect(JSON.stringify(structuredClone(new Obj(JSON.parse(text)).asDict('dict')))).toBe(text);
  });

  test.each(['set', true, ['dict', 'set']].map((recur) => [recur]))('refuse %j', (recur) => {
    expect(() => new Obj().asDict(recur)).toThrow('Expected "dict", "list" or "tuple"');
  });
});

test.each([
  [[], 'a list'],
  [new Map(), 'an instance of Map'],
])('a wrong argument is named by its kind', (value, kind) => {
  expect(() => Obj.wrap(value)).toThrow(`Expected a dict, but got ${kind}.`);
});
