import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDict, anyKey, errorOf } from '../../test/support.js';
import { formatPath, reshaper } from '../index.js';

test('keeps nothing from one record to the next', () => {
  const toRows = reshaper({
    n: { from: 'n[*]', transformer: String },
    id: { from: 'id', transformer: String },
  });
  expect([{ id: 1, n: [1, 2] }, { id: 2 }].flatMap(toRows)).toEqual([
    { n: '1', id: '1' },
    { n: '2', id: '1' },
    { id: '2' },
  ]);
});

test.each([
  [{ a: 'x..y' }, {}, 'BAD_PATH'],
  [{ a: { form: 'x' } }, {}, 'BAD_PATH'],
  [{ a: { from: [] } }, {}, 'BAD_PATH'],
  [{ a: ['x', 'y'] }, {}, 'BAD_PATH'],
  [{ a: null }, {}, 'BAD_PATH'],
  [{ a: { from: 'x', transformer: 'trim' } }, {}, 'BAD_ARGUMENT'],
  [{ a: 'x' }, { lists: 'cross' }, 'BAD_ARGUMENT'],
  [['x'], {}, 'NOT_A_DICT'],
])('refuses %j with %j before it sees a record', (fields: any, options, code) => {
  expect(errorOf(() => reshaper(fields, options)).code).toBe(code);
});

test('fields without a list read what they read beside an empty one', () => {
  const path = fc.array(anyKey, { minLength: 1, maxLength: 2 }).map(formatPath);
  fc.assert(
    fc.property(anyDict, path, path, (record, a, b) => {
      const fields = { a, b: { from: [b, a], default: 0 } };
      expect(reshaper(fields)(record)).toEqual(reshaper({ ...fields, c: 'unused[*]' })(record));
    }),
  );
});

test('a misspelt option is refused, not ignored', () => {
  const error = errorOf(() => reshaper({ size: { from: 'size', transform: Number } }));
  expect(error.code).toBe('BAD_ARGUMENT');
  expect(error.message).toMatch(/size.*transformer, got "transform"/);
});
