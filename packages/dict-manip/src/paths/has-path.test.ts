import { expect, test } from 'vitest';
import { hasPath } from '../index.js';

test('a key is present whatever it holds', () => {
  const data = { a: { b: undefined }, list: Array(1) };
  expect(['a.b', 'a.c', 'a.b.c', 'list[0]'].map((path) => hasPath(data, path))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
