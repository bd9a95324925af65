import { expectTypeOf, test } from 'vitest';
import { simpleTrinomial, Singleton, singleton } from '../index.js';

test('singletons keep their class', () => {
  class Pool extends Singleton {
    size = 1;
  }
  @singleton
  class Clock {
    started = 0;
  }
  expectTypeOf(Pool.getInstance()).toEqualTypeOf<Pool>();
  expectTypeOf(new Clock().started).toEqualTypeOf<number>();
});

test('simpleTrinomial takes what its checks take', () => {
  const longer = simpleTrinomial((text: string, limit: number) => text.length > limit);
  expectTypeOf(longer).toEqualTypeOf<(a: string, b: string, limit: number) => boolean | undefined>();
});
