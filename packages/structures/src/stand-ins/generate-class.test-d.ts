import { expectTypeOf, test } from 'vitest';
import { generateClass } from '../index.js';

test('a constructor among the members gives the class its parameters', () => {
  const Counter = generateClass('Counter', {
    members: {
      count: 0,
      constructor(start: number) {
        this.count = start;
      },
      next(): number {
        return ++this.count;
      },
    },
    statics: { unit: 'times' },
  });
  expectTypeOf(Counter).constructorParameters.toEqualTypeOf<[start: number]>();
  expectTypeOf(new Counter(1).next()).toEqualTypeOf<number>();
  expectTypeOf(Counter.unit).toEqualTypeOf<string>();
});

test('without one, it has those of its base', () => {
  const Link = generateClass('Link', {
    base: class {
      constructor(readonly href: string) {}
    },
    members: {
      isLocal() {
        return this.href.startsWith('/');
      },
    },
  });
  expectTypeOf(Link).constructorParameters.toEqualTypeOf<[href: string]>();
  expectTypeOf(new Link('/').isLocal()).toEqualTypeOf<boolean>();
  expectTypeOf(new (generateClass('Parsed', { members: JSON.parse('{}') }))()).toBeAny();
  const instanceWith = <Members extends object>(members: Members): Members =>
    new (generateClass('Any', { members }))();
  expectTypeOf(instanceWith({ a: 1 })).toEqualTypeOf<{ a: number }>();
});
