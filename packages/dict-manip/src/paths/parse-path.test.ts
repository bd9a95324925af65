import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { EACH_ITEM, EACH_VALUE, parsePath } from '../index.js';

test.each([
  ['a.b[1].c', ['a', 'b', 1, 'c']],
  ['a.0', ['a', '0']],
  ['[0][-1]', [0, -1]],
  ['[""]', ['']],
  ['a["x.y"]["\\"]\\u0041"]', ['a', 'x.y', '"]A']],
  ['first name.@id.x-y', ['first name', '@id', 'x-y']],
  ['*[*].*["*"]', [EACH_VALUE, EACH_ITEM, EACH_VALUE, '*']],
])('reads %s', (text, keys) => {
  expect(parsePath(text)).toEqual(keys);
});

test.each([
  ['', 0],
  ['.a', 0],
  ['a.', 2],
  ['a..b', 2],
  ['a.[0]', 2],
  ['a[', 1],
  ['a[]', 1],
  ['a]', 1],
  ['a[b]', 1],
  ['a[01]', 1],
  ['a[-0]', 1],
  ['a[1.5]', 1],
  ["a['b']", 1],
  ['a["b]', 1],
  ['a["\\x"]', 1],
  ['a[0]b', 4],
  ['a*', 1],
  ['*a', 1],
])('refuses %j at position %d', (text, position) => {
  const error = errorOf(() => parsePath(text));
  expect(error).toMatchObject({ name: 'DictManipError', code: 'BAD_PATH', position });
  expect(error.message).toContain(`position ${position}`);
});

test('refuses an index that a number would round', () => {
  expect(errorOf(() => parsePath('ids[9007199254740993]')).code).toBe('BAD_INDEX');
});

test('refuses wildcards on request', () => {
  expect(errorOf(() => parsePath('a[*]', { wildcards: false }))).toMatchObject({ path: ['a'], position: 1 });
  expect(errorOf(() => parsePath('a.*', { wildcards: false }))).toMatchObject({ path: ['a'], position: 2 });
});

test('a path of bare keys, which is split directly, reads as it does before a bracket', () => {
  const outcome = (text) => {
    try {
      return parsePath(text);
    } catch {
      return 'refused';
    }
  };
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'ab0 .*\n'), minLength: 1 }), (text) => {
      const general = outcome(`${text}[0]`);
      expect(outcome(text)).toEqual(general === 'refused' ? general : general.slice(0, -1));
    }),
  );
});
