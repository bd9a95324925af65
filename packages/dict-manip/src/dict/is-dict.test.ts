import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ProxyDict } from '../../test/proxy-dict.js';
import { DictBuilder, flatten, isDict, mergeToDict, unionCopy } from '../index.js';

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

test('process.env is a dict, whose copies are plain', () => {
  const plain = { ...process.env };
  expect(unionCopy({}, process.env)).toStrictEqual(plain);
  expect(mergeToDict(process.env, {})).toStrictEqual(plain);
  expect(flatten({ env: process.env })['env.PATH']).toBe(plain.PATH);
  expect(new DictBuilder().updateFrom(process.env).set('env', process.env).build()).toStrictEqual({
    ...plain,
    env: plain,
  });
});
