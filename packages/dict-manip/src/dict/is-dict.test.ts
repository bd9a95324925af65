import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { isDict } from '../index.js';

test('plain objects of any realm and branded objects are dicts', () => {
  for (const value of [
    {},
    Object.create(null),
    runInNewContext('({})'),
    new ProxyDict(),
    { constructor: 1 },
  ]) {
    expect(isDict(value)).toBe(true);
  }
});

test('nothing else is', () => {
  const instances = [
    new Map(),
    new Set(),
    new Date(),
    new (class {})(),
    Object.create({}),
    runInNewContext('[]'),
  ];
  for (const value of [null, undefined, 'text', 1, [], () => {}, ...instances])
    expect(isDict(value)).toBe(false);
});
