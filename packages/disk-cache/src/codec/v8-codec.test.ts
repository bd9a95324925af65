import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echo, spied } from '../../test/support.js';

/** What a hit gives for a function that returned `value`. */
function hitOf(value) {
  const cached = spied(() => value);
  cached();
  const hit = cached();
  expect([cached.runs, cached.errors]).toEqual([1, []]);
  return hit;
}

test('a hit equals the miss', () => {
  const value = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  });
  fc.assert(fc.property(value, (result) => void expect(hitOf(result)).toStrictEqual(result)));
});

test.each([
  [Buffer.from('bytes')],
  [new DataView(Uint8Array.of(1, 2, 3).buffer, 1)],
  [BigInt64Array.of(-1n)],
  [Uint8Array.of(1).buffer],
  [/a/giu],
  ['\ud800'],
  [new RangeError('far', { cause: { code: 1 } })],
  [JSON.parse('{"__proto__":{"a":1}}')],
  [Object.assign([1], { columns: ['a'] })],
  ['long'.repeat(100_000)],
])('a hit equals the miss: %#', (value) => {
  expect(hitOf(value)).toStrictEqual(value);
});

test('shared references and cycles survive', () => {
  const [bytes, error] = [Buffer.from('a'), new Error('a', { cause: {} })];
  const value: any = { pair: [bytes, bytes], errors: [error, error, error.cause] };
  value.self = new Set([value]);
  const { pair, errors, self } = hitOf(value);
  expect(pair[0]).toBe(pair[1]);
  expect(errors[0]).toBe(errors[1]);
  expect(errors[0].cause).toBe(errors[2]);
  expect([...self][0].self).toBe(self);
});

test('bytes come back in memory of their own', async () => {
  const cached = spied(async () => [Buffer.from('a'), Float64Array.of(1)]);
  const [, second, third] = await Promise.all([cached(), cached(), cached()]);
  second[0].fill(0);
  expect(third[0].toString()).toBe('a');
  expect((await cached()).map((view) => view.buffer.byteLength)).toEqual([1, 8]);
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
let deep: unknown[] = [];
for (let i = 0; i < 100_000; i++) deep = [deep];

test.each<[string, () => unknown]>([
  ['result.rows[1].format is a function', () => ({ rows: [0, { format: echo }] })],
  ['result is a symbol', Symbol],
  ['result[0][1] is an instance of Money', () => new Map([[1, new (class Money {})()]])],
  ['an instance of Rows', () => new (class Rows extends Array {})()],
  ['an instance of Date', () => new (class Date {})()],
  ['an instance of URL', () => new URL('a:b')],
  ['an instance of Promise', () => [Promise.resolve()]],
  ['an instance of Generator', () => Object.create({ constructor: class Generator {} })],
  ['result.a is a Proxy', () => ({ a: new Proxy({}, {}) })],
  ['result is a Proxy', () => revoked.proxy],
  ['a null prototype', () => Object.create(null)],
  ['the symbol key Symbol(a)', () => ({ [Symbol('a')]: 1 })],
  ['result.a is a getter', () => Object.defineProperty({}, 'a', { get: Date.now, enumerable: true })],
  ['result.meta is a property that is not enumerable', () => Object.defineProperty([], 'meta', { value: 1 })],
  ['Error with the property "code"', () => Object.assign(new Error(), { code: 1 })],
  ['result.cause is a function', () => new Error('a', { cause: echo })],
  ['an instance of AggregateError', () => new AggregateError([])],
  ['Map with the property "a"', () => Object.assign(new Map(), { a: 1 })],
  ['Date with the property "zone"', () => Object.assign(new Date(), { zone: 'UTC' })],
  ['Buffer with properties', () => Object.assign(Buffer.from('a'), { type: 'png' })],
  ['only has the prototype of Error', () => Object.create(Error.prototype)],
  ['only has the prototype of Date', () => Object.create(Date.prototype)],
  ['only has the prototype of Array', () => Object.create(Array.prototype)],
  ['message is not a string', () => Object.assign(new Error('a'), { message: 404 })],
  ['lastIndex', () => Object.assign(/a/g, { lastIndex: 1 })],
  ['could not be serialised', () => deep],
])('a result that would change is returned uncached: %s', (message, make) => {
  const value = make();
  const cached = spied(() => value);
  expect([cached() === value, cached.has(), cached.codes]).toEqual([true, false, ['UNCACHEABLE_RESULT']]);
  expect(cached.errors[0].message).toContain(message);
  expect(cached.errors[0].message).toContain('writeConverter and readConverter');
});

test('at any depth, a result either hits or is refused as too deep', () => {
  const outcomes = new Set();
  let value = {};
  for (let depth = 1; depth <= 6000; depth++) {
    value = { value };
    if (depth % 250 !== 0) continue;
    const cached = spied(() => value);
    cached();
    cached();
    outcomes.add(cached.runs === 1 ? 'hit' : cached.codes.join());
    for (const { message } of cached.errors) expect(message).toContain('nested too deeply');
  }
  expect([...outcomes]).toEqual(['hit', 'UNCACHEABLE_RESULT,UNCACHEABLE_RESULT']);
});
