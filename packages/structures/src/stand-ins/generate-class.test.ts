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

test("a constructor runs after the base's, with the same arguments, for subclasses too", () => {
  const HttpError = generateClass('HttpError', {
    base: Error,
    members: {
      summary: '',
      constructor(_message: string, { status }: { status: number }) {
        this.summary = `${status} ${this.message}`;
      },
    },
  });
  class Gone extends HttpError {}
  const error = new HttpError('teapot', { status: 418 });
  expect([error.summary, error.constructor, error instanceof Error]).toEqual(['418 teapot', HttpError, true]);
  expect(new Gone('gone', { status: 410 }).summary).toBe('410 gone');
});

test('a constructor needs no base', () => {
  const members = {
    constructor(x) {
      Object.assign(this, { x });
    },
  };
  expect({ ...new (generateClass('Point', { members }))(3) }).toEqual({ x: 3 });
});

test('a name is only text', () => {
  expect(new (generateClass('A {}; throw 1'))().constructor.name).toBe('A {}; throw 1');
});

test('refuses what cannot work', () => {
  expect(() => generateClass(1 as never)).toThrow('a string for the name');
  expect(() => generateClass('A', { base: {} as never })).toThrow('a class for base');
  expect(() => generateClass('A', { members: { constructor: 1 } })).toThrow('a function for constructor');
});
