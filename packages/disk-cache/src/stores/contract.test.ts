import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { describeStores } from '../../test/backends.js';
import { inputContract } from '../../test/contract/inputs.js';
import { lifetimeContract } from '../../test/contract/lifetimes.js';
import { sharingContract } from '../../test/contract/sharing.js';
import { echo, eventually, gate, spied } from '../../test/support.js';

// What every store must do. A second cache on one place stands for another process: they share no memory.

async function callEach(cached, ...keys) {
  for (const key of keys) expect(await cached(key)).toEqual(key);
}

async function keptOf(cached, ...keys) {
  const kept: unknown[] = [];
  for (const key of keys) if (await cached.has(key)) kept.push(key);
  return kept;
}

describeStores(
  (newPlace, isCluster) => {
    function opener(shared = {}) {
      const { options } = newPlace();
      return (more = {}, fn = echo) => spied(fn, { ...options, ...shared, ...more });
    }

    // A cluster differs only in where a request goes, which the tests below cover.
    if (!isCluster)
      for (const contract of [sharingContract, lifetimeContract, inputContract]) contract(opener);

    test('a result comes back to another cache, as a copy', async () => {
      const open = opener();
      const make = () => ({ bytes: Buffer.from([0, 255, 128]), when: new Map([[1n, new Date(5)]]) });
      await open({}, make)();
      const cached = open({}, make);
      (await cached()).bytes.fill(0);
      expect(await cached()).toStrictEqual(make());
      expect([cached.runs, cached.codes]).toEqual([0, []]);
    });

    test.each([undefined, null, false, 0, ''])('%j is a result', async (value) => {
      const cached = opener()();
      await callEach(cached, value, value);
      expect(cached.runs).toBe(1);
    });

    test('has, delete, clear and stats', async () => {
      const cached = opener()({ maxSize: 2 });
      await callEach(cached, 'a', 'a', 'b', 'c');
      const { bytes, ...counts } = await cached.stats();
      expect(counts).toEqual({ hits: 1, misses: 3, evictions: 1, size: 2 });
      expect([await cached.delete('a'), await cached.delete('a')]).toEqual([true, false]);
      expect(await keptOf(cached, 'a', 'b', 'c')).toEqual(['c']);
      expect(await cached.stats()).toMatchObject({ size: 1, bytes: bytes / 2 });
      expect(await cached.clear()).toBeUndefined();
      expect(await cached.stats()).toMatchObject({ size: 0, bytes: 0 });
      await callEach(cached, 'c', 'c');
      expect([cached.runs, cached.codes]).toEqual([4, []]);
    });

    test('limits and clear apply for each name', async () => {
      const open = opener({ maxSize: 1 });
      const [one, other] = [open({ name: '../{a}\ud800' }), open({ name: '../{a}\ud801' })];
      await callEach(one, 1);
      await callEach(other, 1, 2);
      await other.clear();
      expect([await one.has(1), other.runs]).toEqual([true, 2]);
    });

    test('versions are apart, and the oldest of the others goes first', async () => {
      const open = opener({ maxSize: 4 });
      const [a, b, c] = ['a', 'b', 'c'].map((version) => open({ version }));
      await callEach(c, 0);
      await callEach(b, 1, 1);
      await callEach(a, 1, 1);
      await callEach(b, 2, 2);
      await callEach(c, 1);
      expect([await keptOf(a, 1), await keptOf(b, 1, 2), await keptOf(c, 0, 1)]).toEqual([[1], [2], [0, 1]]);
      await callEach(c, 2);
      expect([await keptOf(a, 1), await keptOf(b, 2)]).toEqual([[], [2]]);
    });

    test('an expired result is a miss, and goes before one of another version', async () => {
      const open = opener({ maxSize: 2 });
      const [lasting, old, brief] = [open(), open({ version: 0 }), open({ ttlSeconds: 0.05 })];
      await callEach(lasting, 'a', 'a');
      await sleep(60);
      await callEach(old, 'b');
      expect([await brief.has('a'), await lasting.has('a')]).toEqual([false, true]);
      await callEach(brief, 'c');
      expect([await lasting.has('a'), await old.has('b')]).toEqual([false, true]);
    });

    test('a cache without limits sheds its expired results', async () => {
      const open = opener({ maxSize: Infinity });
      await callEach(open(), 1, 2, 3);
      await sleep(60);
      const brief = open({ ttlSeconds: 0.05 });
      await callEach(brief, 4);
      expect(await brief.stats()).toMatchObject({ size: 2, evictions: 2 });
    });

    test('a result over maxBytes is not stored, and evicts nothing', async () => {
      const cached = opener()({ maxBytes: 1000 });
      const [small, large] = ['s'.repeat(300), 'l'.repeat(1000)];
      await callEach(cached, small, large);
      expect([await keptOf(cached, small, large), cached.codes]).toEqual([[small], ['UNCACHEABLE_RESULT']]);
      expect(cached.errors[0].message).toMatch(/takes 10\d\d bytes and maxBytes is 1000/);
    });

    test('maxSize 0 neither stores nor reads', async () => {
      const open = opener();
      await callEach(open(), 1);
      const off = open({ maxSize: 0 });
      await callEach(off, 1, 2, 2);
      expect([off.runs, (await off.stats()).size]).toEqual([3, 1]);
    });

    test('a lower limit and another method apply from the next write', async () => {
      const open = opener();
      await callEach(open({ cacheMethod: 'LFU' }), 1, 1, 1, 2, 2, 3, 4);
      const cached = open({ cacheMethod: 'LRU', maxSize: 2 });
      await callEach(cached, 5);
      expect(await keptOf(cached, 1, 2, 3, 4, 5)).toEqual([4, 5]);
    });

    test('WUNC without a limit on size evicts the fewest hits', async () => {
      const cached = opener()({ cacheMethod: 'WUNC', maxSize: Infinity, maxBytes: 200 });
      await callEach(cached, 1, 1, 2, 3);
      expect([await keptOf(cached, 1, 2, 3), cached.codes]).toEqual([[1, 3], []]);
    });

    test('refresh replaces a result, and evicts no other', async () => {
      let next = 0;
      const cached = opener()({ maxSize: 2 }, () => ++next);
      const results = [await cached('a'), await cached('b'), await cached.refresh('b')];
      expect([...results, await cached('a'), await cached('b')]).toEqual([1, 2, 3, 1, 3]);
    });

    test('a refresh that cannot be stored takes the old result away', async () => {
      let next = 0;
      const cached = opener()({ shouldCache: (value) => value !== 2 }, () => ++next);
      expect([await cached(), await cached.refresh(), await cached()]).toEqual([1, 2, 3]);
    });

    test('overlapping calls share a run, and each counts as a use', async () => {
      const cached = opener()({ maxSize: 2 }, async (key) => [key]);
      const results = await Promise.all([cached('a'), cached('a'), cached('a')]);
      expect([results, new Set(results).size, cached.runs]).toEqual([[['a'], ['a'], ['a']], 3, 1]);
      for (const key of 'bbc') await cached(key);
      expect(await keptOf(cached, ...'abc')).toEqual(['a', 'c']);
    });

    const cancellations = [
      ['delete', (cached) => cached.delete('key'), 'newer'],
      ['clear', (cached) => cached.clear(), 'newer'],
      ['refresh', (cached) => cached.refresh('key'), 'newer'],
      ['a delete of another key', (cached) => cached.delete('other'), 'older'],
    ] as const;

    test.each(cancellations)('a run that began before %s elsewhere', async (_, cancel, kept) => {
      const open = opener();
      const { open: finish, opened } = gate<string>();
      const [slow, other] = [open({}, () => opened), open({}, () => 'newer')];
      const pending = slow('key');
      await eventually(() => expect(slow.runs).toBe(1));
      await cancel(other);
      finish('older');
      expect([await pending, await other('key'), slow.codes]).toEqual(['older', kept, []]);
    });

    test.each(cancellations)('a call that began before %s here', async (_, cancel, kept) => {
      const { open: finish, opened } = gate<string>();
      const cached = opener()({}, () => (cached.runs === 1 ? opened : 'newer'));
      const pending = cached('key');
      await cancel(cached);
      finish('older');
      expect([await pending, await cached('key')]).toEqual(['older', kept]);
    });

    test('a cancelled run stays cancelled, however many keys are deleted after it', async () => {
      const open = opener();
      const { open: finish, opened } = gate();
      const [slow, other] = [open({}, () => opened), open()];
      const pending = slow('key');
      await eventually(() => expect(slow.runs).toBe(1));
      await other.delete('key');
      await Promise.all(Array.from({ length: 1100 }, (_, i) => other.delete(i)));
      await callEach(other, 'later');
      finish();
      await pending;
      expect(await keptOf(other, 'key', 'later')).toEqual(['later']);
    });
  },
  { everyClient: true, cluster: true },
);
