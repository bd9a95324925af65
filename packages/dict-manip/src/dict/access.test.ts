import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { deletePath, DictBuilder, dig, digAll, dug, getSubset, hasPath, reshape } from '../index.js';

class Gauge {
  #level = 0;
  #marks = { low: 1 };
  unit = 'cm';
  get level() {
    return this.#level;
  }
  set level(value) {
    this.#level = Math.min(value, 10);
  }
  get marks() {
    return this.#marks;
  }
  set secret(value) {
    this.#level = value;
  }
  reset() {}
}
class RainGauge extends Gauge {}

test("a class's accessors are read and written, also inherited ones", () => {
  const gauge = dug(dug(new RainGauge(), 'level', 50), 'marks.high', 9);
  expect(Object.keys(gauge)).toEqual(['unit']);
  expect([dig(gauge, 'level'), dig(gauge, 'marks')]).toEqual([10, { low: 1, high: 9 }]);
  expect(getSubset(gauge, 'level')).toEqual({ level: 10 });
  expect(reshape(gauge, { low: 'marks.low' })).toEqual([{ low: 1 }]);
  expect(dug({ at: new URL('https://a.example/?q') }, 'at.port', '81').at.href).toBe(
    'https://a.example:81/?q',
  );
});

test('half an accessor works one way', () => {
  const gauge = dug(new Gauge(), 'secret', 3);
  expect([gauge.level, hasPath(gauge, 'secret')]).toEqual([3, false]);
  expect(errorOf(() => dug(gauge, 'marks', { low: 2 }))).toMatchObject({
    code: 'PATH_BLOCKED',
    path: ['marks'],
  });
});

test('an accessor is not listed or deleted', () => {
  expect(digAll(new Gauge(), '*')).toEqual(['cm']);
  expect(deletePath(new Gauge(), 'level')).toBe(false);
});

test.each([new Gauge(), runInNewContext('new (class {})()')])(
  'methods and Object.prototype stay out of reach',
  (instance) => {
    const prototype = Object.getPrototypeOf(instance);
    expect(['reset', 'constructor', '__proto__', 'toString'].filter((key) => hasPath(instance, key))).toEqual(
      [],
    );
    dug(instance, '__proto__.polluted', 1);
    expect(Object.getPrototypeOf(instance)).toBe(prototype);
    expect('polluted' in instance).toBe(false);
  },
);

test('a list, a Map and a dict have no accessors', () => {
  class Stack extends Array {
    get top() {
      return 1;
    }
  }
  class Branded extends Gauge {}
  Object.defineProperty(Branded.prototype, Symbol.for('dictkit.dict'), { value: true });
  expect([hasPath(new Stack(), 'top'), hasPath(new Map(), 'size'), hasPath(new Branded(), 'level')]).toEqual([
    false,
    false,
    false,
  ]);
});

test("what a builder builds has gone through its class's setters", () => {
  const builder = new DictBuilder({ level: 50 }, { clazz: Gauge })
    .set(['spare', 'level'], 4)
    .pullFrom(DictBuilder.CUR, 'spare', 'copy');
  const built: any = builder.build();
  expect([built.level, built.copy.level, Object.hasOwn(built, 'level')]).toEqual([10, 4, false]);
  expect(builder.build({ strict: false }).level).toBe(50);
});
