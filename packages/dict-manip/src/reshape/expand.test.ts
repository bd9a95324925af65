import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { reshaper } from '../index.js';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(null, 0, 1),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
  ),
}));

test('lists within lists, which take a quicker way, give what the general way gives', () => {
  const wildcards = fc.array(fc.constantFrom('.a[*]', '[*]', '.*', '[b=1]'), { maxLength: 3 });
  const options = fc.record({
    lists: fc.constantFrom('product', 'zip'),
    skipNull: fc.boolean(),
    keepEmpty: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(value, { maxLength: 3 }), wildcards, options, (values, steps, settings) => {
      const rowsWith = (more) => {
        let calls = 0;
        const fields = { top: { from: ['top.b', ...more, 'always'] } };
        steps.forEach((_, depth) => {
          const path = `top${steps.slice(0, depth + 1).join('')}`;
          fields[`key${depth}`] = { keyOf: path };
          fields[`item${depth}`] = path;
          fields[`b${depth}`] = { from: `${path}.b`, default: 0, transformer: (b) => [b, calls++] };
        });
        return values.map((top) => ({ top, always: 1 })).map(reshaper(fields, settings));
      };
      // A list that only a fallback reads needs the general way.
      expect(rowsWith([])).toStrictEqual(rowsWith(['unused[*]']));
    }),
    { numRuns: 500 },
  );
});

test('fields that only read give what they give through a transformer that changes nothing', () => {
  const wildcards = fc.array(fc.constantFrom('.a[*]', '[*]', '.*', '[b=1]'), { maxLength: 3 });
  const options = fc.record({ skipNull: fc.boolean(), keepEmpty: fc.boolean() });
  fc.assert(
    fc.property(value, wildcards, fc.constantFrom('', '.b'), options, (top, steps, last, settings) => {
      const rowsWith = (transformer) => {
        const fields = ['__proto__', 'b', '1', 'a'].map((name, index) => [
          name,
          {
            from: `top${steps.slice(0, 3 - index).join('')}${last}`,
            transformer,
            ...(index === 1 && { default: 0 }),
          },
        ]);
        return reshaper(Object.fromEntries(fields), settings)({ top }).map(Object.entries);
      };
      expect(rowsWith(undefined)).toStrictEqual(rowsWith((found) => found));
    }),
    { numRuns: 500 },
  );
});

test('a transformer may call its own reshaper, or throw', () => {
  const toRows = reshaper({
    below: { from: 'kids[*]', transformer: (kid) => (kid.name.length, toRows(kid)) },
    name: 'name',
  });
  expect(() => toRows({ name: 'x', kids: [{}] })).toThrow(TypeError);
  expect(toRows({ name: 'a', kids: [{ name: 'b' }, { name: 'c' }] })).toEqual([
    { name: 'a', below: [{ name: 'b' }] },
    { name: 'a', below: [{ name: 'c' }] },
  ]);
});

test('one list, or lists within it, cannot give too many rows either', () => {
  const lists = Array(1001).fill(Array(1000).fill(0));
  expect(errorOf(() => reshaper({ n: '[*][*]' })(lists)).code).toBe('TOO_MANY_ROWS');
  expect(errorOf(() => reshaper({ n: '[*]' })(Array(1_000_001))).code).toBe('TOO_MANY_ROWS');
});
