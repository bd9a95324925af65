import { appendFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Model } from '../../test/model.js';
import { echo, filesIn, scratch, spied } from '../../test/support.js';

const custom = (cacheArg, options = {}, fn = echo) =>
  spied(fn, { cacheMethod: 'CUSTOM', cacheArg, maxSize: 2, ...options });

test('before runs first, choose only when the cache is full, and after last', async () => {
  const log: string[] = [];
  const note = (hook) => (maxSize, index, key?) =>
    void log.push(`${hook} ${index.size}/${maxSize}${index.has(key) ? ' stored' : ''}`);
  const hooks = { before: note('before'), choose: note('choose'), after: note('after') };
  const cached = custom(hooks, { maxSize: 1 }, async () => void log.push('run'));
  for (const key of 'aab') await cached(key);
  cached.has('b');
  // prettier-ignore
  expect(log).toEqual([
    'before 0/1', 'run', 'after 1/1 stored',
    'before 1/1 stored', 'after 1/1 stored',
    'before 1/1', 'run', 'choose 1/1', 'after 1/1 stored',
  ]);
});

test('hooks that count uses follow the model of LFU, across restarts and compactions', () => {
  const hooks = {
    after: (_, index, key) => index.get(key).push(1n),
    choose: (_, index) => [...index].reduce((low, next) => (next[1].length < low[1].length ? next : low))[0],
  };
  const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(7)), { minLength: 50, maxLength: 80 });
  const property = fc.property(steps, (calls) => {
    const options = { targetDir: scratch(), maxSize: 3 };
    const model = new Model({ cacheMethod: 'LFU', maxSize: 3 });
    let cached = custom(hooks, options);
    for (const [key, event] of calls) {
      const { runs } = cached;
      expect([cached(key), cached.runs === runs, cached.codes]).toEqual([key, model.call(key, 0), []]);
      if (event === 0) cached = custom(hooks, options);
      if (event === 1) appendFileSync(filesIn(options.targetDir, 'journal')[0]!, 'damaged\n');
    }
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 20) });
});

test('a hook may set a new array, and cannot remove a result', () => {
  const targetDir = scratch();
  const before = (_, index) => index.clear();
  const writer = custom(
    { before, choose() {}, after: (_, index, key) => index.set(key, [new Date(1)]) },
    { targetDir },
  );
  writer(1);
  writer(2);
  let seen;
  custom({ choose() {}, before: (_, index) => (seen = [...index.values()]) }, { targetDir })(1);
  expect(seen).toEqual([[new Date(1)], [new Date(1)]]);
});

test.each([
  [() => '../unknown', []],
  [() => JSON.parse(''), ['HOOK_FAILED']],
])('a choose that names no result evicts the oldest: %#', (choose, codes) => {
  const cached = custom({ choose });
  for (const key of [1, 1, 2, 3]) cached(key);
  expect([[1, 2, 3].filter((key) => cached.has(key)), cached.codes]).toEqual([[2, 3], codes]);
});

test('results of another version go before choose is asked', () => {
  const targetDir = scratch();
  const cached = custom({ choose: expect.unreachable }, { targetDir });
  cached(1);
  spied(echo, { targetDir, version: 0 })(2);
  cached(3);
  expect([cached.has(1), cached.codes]).toEqual([true, []]);
});

test('a hook that throws, or keeps what cannot be stored, is reported', () => {
  const cached = custom({
    before: () => JSON.parse(''),
    choose() {},
    after: (_, index, key) => index.get(key).push(echo),
  });
  expect([cached(1), cached.has(1), cached.codes]).toEqual([1, true, ['HOOK_FAILED', 'HOOK_FAILED']]);
  expect(cached.errors[1].message).toContain('array[0] is a function');
});
