import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProcess } from '../../test/processes.js';
import { echo, scratch, spied, thrownBy } from '../../test/support.js';
import { diskCache, DiskCacheError } from '../index.js';

const counter = (options = {}) => spied(() => 0, { maxSize: Infinity, ...options });

function shareKey(first: unknown[], second: unknown[], options = {}) {
  const cached = counter(options);
  cached(...first);
  return cached.has(...second);
}

class Point {
  constructor(readonly x: unknown) {}
  toJSON() {
    return { x: this.x };
  }
}
class Pixel extends Point {}

/** Built as `Obj` is: a Proxy whose prototype has the mark, and for which any missing key is an error. */
function markedDict(data) {
  const target = Object.assign(Object.create({ [Symbol.for('dictkit.dict')]: true }), data);
  return new Proxy(target, {
    get: (_, key) => (Object.hasOwn(data, key) ? data[key] : expect.unreachable()),
  });
}

test('different arguments have different keys', () => {
  // prettier-ignore
  const values = [
    0, -0, 1, '1', 1n, '1n', true, 'true', null, 'null', undefined, NaN, Infinity, '', 'a', 'A', '\ud800', '\ud801',
    '\ufffd', 'a","b', [], [[]], [1], [undefined], Array(1), ['hole'], Object.assign([1], { index: 0 }), {},
    { a: undefined }, { 0: 1 }, { x: 1 }, JSON.parse('{"__proto__":1}'), new Point(1), new Point(2), new Pixel(1),
    new Date(1), new Date(NaN), new Map(), new Set(), new Set([1, 2]), new Set([2, 1]), new Set([[1, 2]]),
    new Map([[1, 2]]), new Map([[1, 2], [3, 4]]), new Map([[3, 4], [1, 2]]), Object.assign(new Map(), { a: 1 }),
    /a/, /a/g, Object.assign(/a/g, { lastIndex: 1 }), '/a/', new URL('a:b'), new URL('a:c'), 'a:b',
    Buffer.from([255]), Buffer.from([254]), Uint8Array.of(255), Int8Array.of(-1), Uint8Array.of(255).buffer,
    new DataView(Uint8Array.of(255).buffer), Object.assign(Buffer.from([255]), { type: 'png' }),
    Object.assign(Buffer.from([255]), { type: 'gif' }),
  ];
  const calls = [...values.map((value) => [value]), [], ['a', 'b'], ['a,b'], [1, undefined]];
  const cached = counter();
  for (const args of [...calls, ...calls]) cached(...args);
  expect(cached.runs).toBe(calls.length);
});

test('two values share a key only if they are equal, and a copy always does', () => {
  const value = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true, maxDepth: 2 });
  const cached = spied(echo, { maxSize: 1 });
  const property = fc.property(value, value, (first, second) => {
    cached(first);
    expect(cached.has(structuredClone(first))).toBe(true);
    if (cached.has(second)) expect(isDeepStrictEqual(first, second)).toBe(true);
  });
  fc.assert(property);
});

const shared = { a: 1 };
test.each([
  ['key order', { a: 1, b: { c: 2, d: 3 } }, { b: { d: 3, c: 2 }, a: 1 }],
  ['a null prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  [
    'being an Obj',
    { constructor: 1, toJSON: { a: 2 } },
    markedDict({ toJSON: markedDict({ a: 2 }), constructor: 1 }),
  ],
  ['a shared reference', [shared, shared], [{ a: 1 }, { a: 1 }]],
  ['the memory around bytes', Buffer.from('abc').subarray(1), Buffer.from('bc')],
  ['the realm', { a: [new Map(), new Date(1)] }, runInNewContext('({ a: [new Map(), new Date(1)] })')],
])('%s makes no difference', (_, first, second) => {
  expect(shareKey([first], [second])).toBe(true);
});

test('caseMatters: false lowers strings at any depth, but not dict keys, URLs or patterns', () => {
  const share = (first, second) => shareKey([first], [second], { caseMatters: false });
  expect(share(['É', { k: new Map([['A', 'B']]) }], ['é', { k: new Map([['a', 'b']]) }])).toBe(true);
  const others = [share({ K: 1 }, { k: 1 }), share(new URL('a:B'), new URL('a:b')), share(/\D/, /\d/)];
  expect(others).toEqual([false, false, false]);
});

test('changing how keys are made does not bring up the result of other arguments', () => {
  const targetDir = scratch();
  const lower = (text) => text.toLowerCase();
  for (const options of [{ caseMatters: false }, { key: lower }, { nameConverters: [lower] }]) {
    spied(echo, { targetDir, ...options })('A');
  }
  expect(spied(echo, { targetDir })('a')).toBe('a');
});

test('key and nameConverters say what identifies a call', () => {
  expect(shareKey([1, echo], [1, Symbol()], { key: (id) => id })).toBe(true);
  expect(shareKey([1, echo], [2, echo], { key: (id) => id })).toBe(false);
  const nameConverters = [undefined, Math.round, expect.unreachable];
  expect(shareKey([1, 2.1], [1, 1.9], { nameConverters })).toBe(true);
  expect(shareKey([1, 2], [1.1, 2], { nameConverters })).toBe(false);
});

const cycle: any = {};
cycle.list = [cycle];
test.each([
  [echo, 'argument 2 is a function'],
  [{ 'a b': [0, Symbol()] }, 'argument 2 has a symbol at ["a b"][1]'],
  [{ [Symbol()]: 1 }, 'argument 2 is an object with a symbol key'],
  [cycle, 'argument 2 has a circular reference at .list[0]'],
  [new (class Socket {})(), 'argument 2 is an instance of Socket without toJSON()'],
  [new (class Registry extends Map {})(), 'an instance of Registry'],
  [new Error('a'), 'an instance of Error'],
  [new Point(echo), 'a function at .toJSON().x'],
  [Object.create({ toJSON: () => JSON.parse('') }), 'argument 2 could not be read'],
])('an argument that cannot be a key throws before the run: %#', (argument, message) => {
  const cached = counter();
  const error = thrownBy(() => cached('fine', argument));
  expect(error).toBeInstanceOf(DiskCacheError);
  expect([error.code, cached.runs]).toEqual(['INVALID_KEY', 0]);
  expect(error.message).toContain(message);
  expect(error.message).toContain('`key` option');
});

test('an async function rejects instead, bound or not', async () => {
  async function load(_: unknown) {}
  for (const fn of [load, load.bind(null)]) {
    const cached = diskCache(fn, { targetDir: scratch(), version: 1 });
    await expect(cached(echo)).rejects.toMatchObject({ code: 'INVALID_KEY' });
  }
});

test.each([
  [{ key: JSON.parse }, 'HOOK_FAILED'],
  [{ nameConverters: [JSON.parse] }, 'CONVERTER_FAILED'],
])('when a function for keys throws, the call runs uncached: %#', (options, code) => {
  const cached = spied(echo, options);
  expect([cached('{'), cached.has('{'), cached.codes]).toEqual(['{', false, [code, code]]);
  expect(cached.stats()).toMatchObject({ misses: 1, size: 0 });
  expect(thrownBy(() => cached.delete('{')).code).toBe(code);
});

test.each(['{ key: fail }', '{ key: (id) => [id, fail(), fail()] }', '{ nameConverters: [fail] }'])(
  'an async function for keys that rejects fails only its call: %s',
  async (options) => {
    const body = `
    const fail = async () => JSON.parse('');
    const cached = diskCache(async function load() {}, { targetDir: 'unused', ...${options} });
    const { code, message } = await cached(1).catch((error) => error);
    setTimeout(() => say([code, message]));`;
    expect(await inProcess(body)).toEqual(['INVALID_KEY', expect.stringContaining('a promise')]);
  },
);
