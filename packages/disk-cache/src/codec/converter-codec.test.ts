import { expect, test } from 'vitest';
import { echo, scratch, spied } from '../../test/support.js';

const asIs = { writeConverter: echo, readConverter: echo };

test.each([
  ['\ufeffé😀', true, Buffer.from('\ufeffé😀')],
  ['\ufeffé😀', false, '\ufeffé😀'],
  ['', false, ''],
  [Uint8Array.of(1, 255).subarray(1), true, Buffer.from([255])],
  [Uint8Array.of(97).buffer, false, 'a'],
])('%j, with inBytes %s, reaches readConverter as %j', (written, inBytes, read) => {
  const cached = spied(() => written, { ...asIs, inBytes });
  expect(cached()).toBe(written);
  expect(cached()).toStrictEqual(read);
});

test("converters get a promise's value, and each reader bytes of its own", async () => {
  const cached = spied(async () => Buffer.from('a'), asIs);
  const results = await Promise.all([cached(), cached(), cached()]);
  results[0].fill('x');
  results[1].fill('y');
  expect([...results, await cached()].join()).toBe('x,y,a,a');
});

test.each([
  ['writeConverter threw', () => JSON.parse('')],
  ['neither a string nor bytes', () => 1],
  ['must be synchronous', () => Promise.reject(new Error('late'))],
  ['lone surrogate', () => '\ud800'],
  ['not UTF-8', () => Buffer.from([255])],
])('what cannot be written is returned uncached: %s', (message, writeConverter) => {
  const cached = spied(echo, { writeConverter, readConverter: echo, inBytes: false });
  expect([cached(1), cached.has(1), cached.codes]).toEqual([1, false, ['CONVERTER_FAILED']]);
  expect(cached.errors[0].message).toContain(message);
});

test('when readConverter throws, the function runs again', () => {
  const cached = spied(echo, { writeConverter: echo, readConverter: JSON.parse });
  expect([cached('{'), cached('{'), cached.runs]).toEqual(['{', '{', 2]);
  expect(cached.errors).toMatchObject([{ code: 'CONVERTER_FAILED', cause: expect.any(SyntaxError) }]);
});

test('results stored with and without converters are not mixed up', () => {
  const targetDir = scratch();
  const [plain, converted] = [
    spied(echo, { targetDir }),
    spied(echo, { targetDir, ...asIs, inBytes: false }),
  ];
  expect([plain('a'), converted.has('a'), converted('a'), plain('a')]).toEqual(['a', false, 'a', 'a']);
  expect([plain.codes, converted.codes]).toEqual([[], []]);
});
