import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { inProcess } from '../../test/processes.js';
import { echo, scratch, thrownBy } from '../../test/support.js';
import { diskCache } from '../index.js';

const logged = (fn) =>
  function withLog(...args) {
    return fn(...args);
  };
const price = () => 'price';
const stock = () => 'stock';
const callingBack = (value) =>
  function load(done) {
    done(null, value);
  };

/** The codes that are reported when each function is cached in one directory, with its own options. */
function codesFor(...caches: [fn: any, options?: object][]) {
  const codes: string[] = [];
  const shared = { targetDir: scratch(), onError: ({ code }) => void codes.push(code) };
  for (const [fn, options] of caches) diskCache(fn, { ...shared, ...options });
  return codes;
}

test('two functions with one default name and version are reported', () => {
  const version = { version: 1 };
  expect([
    codesFor([logged(price)], [logged(stock)]),
    codesFor([promisify(callingBack(1))], [promisify(callingBack(2))]),
    codesFor([echo.bind(null, 1), version], [echo.bind(null, 2), version]),
  ]).toEqual(Array(3).fill(['SHARED_IDENTITY']));
});

test('one function cached twice is not, nor are those that something tells apart', () => {
  expect([
    ...codesFor([price], [price]),
    ...codesFor([logged(price), { name: 'same' }], [logged(price), { name: 'same' }]),
    ...codesFor([logged(price), { version: 1 }], [logged(stock), { version: 2 }]),
    ...codesFor([logged(price), { deps: [price] }], [logged(stock), { deps: [stock] }]),
    ...codesFor([logged(price)], [logged(stock), { targetDir: scratch() }]),
    ...codesFor([diskCache(price, { targetDir: scratch() })], [diskCache(price, { targetDir: scratch() })]),
  ]).toEqual([]);
});

test('without onError, a cache that is made again and again warns once', async () => {
  const body = `
    let warnings = 0;
    process.on('warning', () => say(++warnings));
    for (const rate of [1, 2, 3, 4]) diskCache(function convert() { return rate; }, { targetDir: ${JSON.stringify(scratch())} });`;
  expect(await inProcess(body)).toBe(1);
});

test('the version of a cache counts in a cache around it, and in deps', () => {
  const [inner, outer] = [
    { targetDir: scratch(), name: 'f' },
    { targetDir: scratch(), name: 'f' },
  ];
  const edits = [price, stock].map((fn) => diskCache(fn, inner));
  expect(edits.map((cached) => diskCache(cached, outer)())).toEqual(['price', 'stock']);
  expect(edits.map((cached) => diskCache(() => cached(), { ...outer, deps: [cached] })())).toEqual([
    'price',
    'stock',
  ]);
  expect(edits.map((cached) => diskCache(cached, { ...outer, version: 1 })())).toEqual(['price', 'price']);
});

test.each([
  [[1, Math.round], 'deps[1] is a bound or native function'],
  [[{ db: new (class Pool {})() }], 'deps[0].db is an instance of Pool'],
])('a dep that cannot be hashed throws: %#', (deps, message) => {
  const error = thrownBy(() => diskCache(price, { targetDir: 'unused', deps }));
  expect(error).toMatchObject({
    code: 'INVALID_OPTION',
    option: 'deps',
    message: expect.stringContaining(message),
  });
});
