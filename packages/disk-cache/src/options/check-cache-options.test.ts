import { expect, test } from 'vitest';
import { echo, thrownBy } from '../../test/support.js';
import { diskCache } from '../index.js';

const make = diskCache as (...args: unknown[]) => unknown;

function expectRefusal(action: () => unknown, message: string) {
  const error = thrownBy(action);
  expect(error).toMatchObject({ name: 'DiskCacheError', code: 'INVALID_OPTION' });
  expect(error.message).toContain(message);
}

const wrongValues = {
  targetDir: [undefined, '', 1, null, 'a\0', new URL('https://example.com/'), 'redis://localhost'],
  store: [{}, null],
  name: ['', 1],
  version: [NaN, {}],
  maxSize: [-1, 1.5, NaN, '1', null],
  maxBytes: [-1, NaN, '1kB'],
  ttlSeconds: [0, -1, NaN, '1'],
  staleSeconds: [-1, '1', 60],
  staleIfErrorSeconds: [NaN, 60],
  waitSeconds: [-1, null],
  deps: [echo],
  files: [['a.txt']],
  cacheMethod: ['lru', 'toString', 1],
  cacheArg: [2],
  allowMutation: [1],
  caseMatters: ['no'],
  key: ['id'],
  nameConverters: [echo, [1]],
  writeConverter: [1, echo],
  readConverter: [1, echo],
  inBytes: [0, false],
  shouldCache: [true],
  onError: ['warn'],
  lock: [1],
  lockSeconds: [0, Infinity],
  ttl: [60],
};

test.each(Object.entries(wrongValues))('a wrong %s throws, and is named', (option, values) => {
  for (const value of values) {
    const options = { targetDir: 'unused', [option]: value };
    expectRefusal(() => make(echo, options), option);
    expectRefusal(() => make(options), option);
  }
});

test.each([
  [{ key: echo, nameConverters: [] }, 'not both'],
  [{ cacheMethod: 'WUNC', cacheArg: 0 }, 'cacheArg must be a finite number above 0, but is 0'],
  [{ ttl: 60 }, 'Did you mean ttlSeconds?'],
  [{ maxSzie: 1 }, 'Did you mean maxSize?'],
  [{ directory: 'a' }, 'The options are targetDir, '],
  [{ cacheMethod: 'CUSTOM' }, 'cacheArg must be { before, choose, after }'],
  [{ cacheMethod: 'CUSTOM', cacheArg: { choose: echo, after: 1 } }, 'cacheArg'],
])('%j throws', (options, message) => {
  expectRefusal(() => make(echo, { targetDir: 'unused', ...options }), message);
});

test('the function must be one, and have a name and a source or the options that stand for them', () => {
  const options = { targetDir: 'unused' };
  expectRefusal(() => make('echo', options), 'must be a function');
  expectRefusal(() => make(echo), 'must be an object');
  expectRefusal(() => make(() => 1, options), 'name option');
  expectRefusal(() => make(echo.bind(null), options), 'version option');
  expectRefusal(() => make(Math.abs, options), 'version option');
});

test('an undefined option is absent', () => {
  const absent = Object.fromEntries(Object.keys(wrongValues).map((option) => [option, undefined]));
  expect(make(echo, { ...absent, targetDir: 'unused' })).toBeTypeOf('function');
});
