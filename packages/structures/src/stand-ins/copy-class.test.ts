import { expect, test } from 'vitest';
import { copyClass } from '../index.js';

function classes() {
  class Base {
    static inherited = new Set([1]);
  }
  class Reader extends Base {
    static settings = { formats: ['csv'] };
    static alias = this.settings;
    declare shared: number[];
    #path: string;
    constructor(path: string) {
      super();
      this.#path = path;
    }
    path() {
      return this.#path;
    }
  }
  Reader.prototype.shared = [];
  return Reader;
}

test('changes to the copy leave the original alone', () => {
  const Reader = classes();
  const Copy = copyClass(Reader, { name: 'Copy' });
  Copy.settings.formats.push('xml');
  Copy.inherited.clear();
  Copy.prototype.shared.push(1);
  Copy.prototype.path = () => 'patched';
  expect([Reader.settings.formats, Reader.inherited.size, Reader.prototype.shared]).toEqual([['csv'], 1, []]);
  expect([new Reader('a').path(), Copy.name, Copy.alias === Copy.settings]).toEqual(['a', 'Copy', true]);
});

test('the copy is a subclass that works like the original', () => {
  const Reader = classes();
  const Copy = copyClass(Reader);
  expect([new Copy('a').path(), new Copy('a') instanceof Reader]).toEqual(['a', true]);
  expect([Copy.name, Copy.length, new Copy('a').constructor]).toEqual(['Reader', 1, Copy]);
});

test('without deepCopy the values are shared', () => {
  const Reader = classes();
  expect(copyClass(Reader, { deepCopy: false }).settings).toBe(Reader.settings);
});

test('takes only a class', () => {
  expect(() => copyClass((() => {}) as never)).toThrow('Expected a class');
});
