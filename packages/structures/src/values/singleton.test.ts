import { describe, expect, test } from 'vitest';
import { Singleton, singleton } from '../index.js';

describe('Singleton', () => {
  test('has one instance for each subclass, constructed once by getInstance', () => {
    const given: unknown[] = [];
    class Pool extends Singleton {
      constructor(size = 1) {
        super();
        given.push(size);
      }
    }
    class BigPool extends Pool {}
    expect(Pool.getInstance(2)).toBe(Pool.getInstance(3));
    expect(BigPool.getInstance(4)).not.toBe(Pool.getInstance());
    expect(given).toEqual([2, 4]);
    expect(new Pool()).toBe(Pool.getInstance());
  });

  test('getInstance tries again after a constructor throws', () => {
    class Link extends Singleton {
      ready: boolean;
      constructor(fails: boolean) {
        super();
        if (fails) throw new Error('down');
        this.ready = true;
      }
    }
    expect(() => Link.getInstance(true)).toThrow('down');
    expect(Link.getInstance(false).ready).toBe(true);
  });
});

describe('singleton', () => {
  const wrapped = () =>
    singleton(
      class Counter {
        static unit = 'hits';
        #count = 0;
        constructor(fails = false) {
          if (fails) throw new Error('down');
        }
        next() {
          return ++this.#count;
        }
      },
    );

  test('runs the constructor once, and keeps the name and statics', () => {
    const Counter = wrapped();
    expect([new Counter().next(), new Counter(true).next()]).toEqual([1, 2]);
    expect([Counter.name, Counter.unit, new Counter() instanceof Counter]).toEqual(['Counter', 'hits', true]);
  });

  test('keeps no instance whose constructor threw', () => {
    const Counter = wrapped();
    expect(() => new Counter(true)).toThrow('down');
    expect(new Counter().next()).toBe(1);
  });

  test('a subclass is an ordinary class', () => {
    class Own extends wrapped() {}
    expect([new Own() instanceof Own, new Own().next(), new Own().next()]).toEqual([true, 1, 1]);
  });
});
