import { expect, test } from 'vitest';
import { echo, scratch, spied, stopClock } from '../../test/support.js';

function opener(shared = {}) {
  const targetDir = scratch();
  return (more = {}, fn = (key): unknown => [key]) =>
    spied(fn, { targetDir, allowMutation: true, ...shared, ...more });
}

test('calls give one object, whose changes reach the disk through mutate or using', () => {
  const open = opener();
  const cached = open();
  cached('a').push(1);
  expect([cached('a') === cached('a'), open()('a')]).toEqual([true, ['a']]);
  cached.mutate();
  expect(open()('a')).toEqual(['a', 1]);
  const reader = open();
  reader('a').push(2);
  reader[Symbol.dispose]();
  expect(open()('a')).toEqual(['a', 1, 2]);
});

test('overlapping calls get that object too', async () => {
  const cached = opener()({}, async () => []);
  const results = await Promise.all([cached(), cached()]);
  expect(new Set([...results, await cached()]).size).toBe(1);
});

test('without allowMutation, mutate does nothing', () => {
  const cached = opener()({ allowMutation: false });
  cached('a').push(1);
  cached.mutate();
  expect(cached('a')).toEqual(['a']);
});

test.each([
  ['evicted', (cache) => cache('b')],
  ['deleted', (cache) => cache.delete('a')],
  ['cleared', (cache) => cache.clear()],
  ['refreshed', (cache) => cache.refresh('a')],
])('a result that was %s, here or elsewhere, is not written back', (_, remove) => {
  for (const elsewhere of [false, true]) {
    const open = opener({ maxSize: 1 });
    const cached = open();
    cached('a').push('stale');
    remove(elsewhere ? open() : cached);
    cached.mutate();
    expect([open()('a'), cached('a'), cached.codes]).toEqual([['a'], ['a'], []]);
  }
});

test("an unchanged result does not overwrite another process's change", () => {
  const open = opener();
  const make = () => ({ list: [1.5, 2].slice(1), holes: Array(2) });
  const [maker, reader, writer] = [open({}, make), open(), open()];
  maker();
  reader();
  writer().list.push(3);
  for (const cache of [writer, maker, reader]) cache.mutate();
  expect(open()().list).toEqual([2, 3]);
});

test('writing back keeps the age and the uses of a result', () => {
  const moveClock = stopClock();
  const cached = opener()({ maxSize: 2, ttlSeconds: 10 });
  cached('a');
  cached('a').push(1);
  cached('b');
  moveClock(6);
  cached.mutate();
  cached('c');
  expect([cached.has('a'), cached.has('b')]).toEqual([true, false]);
  moveClock(6);
  expect(cached('a')).toEqual(['a']);
});

test('a result that grows makes room for itself, until it outgrows maxBytes', () => {
  const open = opener({ maxBytes: 500, cacheMethod: 'AGE' });
  const cached = open();
  const first = cached('a');
  cached('b');
  first.push('x'.repeat(350));
  cached.mutate();
  expect([cached.has('b'), cached.stats().evictions, open()('a').length]).toEqual([false, 1, 2]);
  first.push('x'.repeat(350));
  cached.mutate();
  expect([cached.codes, open()('a').length]).toEqual([['WRITE_FAILED'], 2]);
});

test('a change that cannot be stored is reported, and the others are written', () => {
  const open = opener();
  const cached = open();
  cached('a').push(echo);
  cached('b').push(1);
  cached.mutate();
  expect([cached.codes, open()('a'), open()('b')]).toEqual([['UNCACHEABLE_RESULT'], ['a'], ['b', 1]]);
});

test('an object stays the same while many others come and go', () => {
  const cached = opener()({ maxSize: 3 });
  const favourite = cached('a');
  for (let i = 0; i < 50; i++) expect([cached('a') === favourite, cached(i)]).toEqual([true, [i]]);
});
