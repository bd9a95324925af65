import { expect, test } from 'vitest';
import { generateClass } from '../index.js';

test('builds a subclass with members and statics', () => {
  const Stack = generateClass('Stack', {
    base: Array<number>,
    members: {
      get top(): number | undefined {
        return this.at(-1);
      },
    },
    statics: { limit: 3 },
  });
  const stack = new Stack(1, 2);
  expect([Stack.name, Stack.limit, stack.top, stack instanceof Array]).toEqual(['Stack', 3, 2, true]);
  expect([Object.keys(Stack.prototype), Object.keys(Stack)]).toEqual([[], ['limit']]);
});

test('a name is only text', () => {
  expect(new (generateClass('A {}; throw 1'))().constructor.name).toBe('A {}; throw 1');
});

test('refuses what cannot work', () => {
  expect(() => generateClass(1 as never)).toThrow('a string for the name');
  expect(() => generateClass('A', { base: {} as never })).toThrow('a class for base');
  expect(() => generateClass('A', { members: { constructor() {} } })).toThrow('would never run');
});
