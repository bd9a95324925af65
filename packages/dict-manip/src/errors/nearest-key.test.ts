import { expect, test } from 'vitest';
import { errorOf } from '../../test/support.js';
import { dig } from '../index.js';

const keys = [
  'id',
  'name',
  'names',
  'created_at',
  ...Array.from({ length: 20 }, (_, n) => `k${n}`),
  'timeout',
];
const data = Object.fromEntries(keys.map((key) => [key, 0]));
const suggestionFor = (key) => /Did you mean "(.*)"/.exec(errorOf(() => dig(data, key)).message)?.[1];

test.each([
  ['ID', 'id'],
  ['nmae', 'name'],
  ['namess', 'names'],
  ['createdAt', 'created_at'],
  ['timout', 'timeout'],
  ['tineoot', 'timeout'],
])('%s is taken for %s', (wrong, right) => expect(suggestionFor(wrong)).toBe(right));

test.each(['ip', 'x', 'date', 'updated_at'])('%s is near no key', (wrong) => {
  expect(suggestionFor(wrong)).toBeUndefined();
});
