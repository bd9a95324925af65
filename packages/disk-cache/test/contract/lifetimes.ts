import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { echo, eventually, gate, type Opener } from '../support.js';

/** The value 'old' lives for a moment, and any other for longer than a test. */
const ttlSeconds = (value) => (value === 'old' ? 0.005 : 600);
const outlive = () => sleep(15);
const failure = new Error('The service is down');
const failing = () => Promise.reject(failure);

export function lifetimeContract(opener: Opener) {
  /** Opens caches on a place whose only result, 'old', has expired. */
  async function expired(options) {
    const open = opener({ ttlSeconds, ...options });
    await open({}, async () => 'old')();
    await outlive();
    return open;
  }

  describe('ttlSeconds as a function', () => {
    test('each result has its own lifetime, which is fixed when it is stored', async () => {
      const open = opener();
      const cached = open({ ttlSeconds: echo });
      for (const seconds of [0.005, 600, Infinity, 0, -1]) await cached(seconds);
      await outlive();
      for (const reader of [cached, open({ ttlSeconds: expect.unreachable }), open()]) {
        const kept = await Promise.all([0.005, 600, Infinity].map((seconds) => reader.has(seconds)));
        expect([kept, reader.codes, (await reader.stats()).size]).toEqual([[false, true, true], [], 3]);
      }
      expect(await open({ ttlSeconds: 60 }).has(600)).toBe(false);
    });

    test('the result that has expired is evicted, though it is the newest and most used', async () => {
      const cached = opener()({ ttlSeconds, maxSize: 2, staleSeconds: 0 });
      for (const key of ['lasting', 'old', 'old']) await cached(key);
      await outlive();
      await cached('new');
      expect(await cached.has('lasting')).toBe(true);
    });

    test('a result that was stored without one is judged by its age', async () => {
      const open = opener();
      for (const key of ['old', 'lasting']) await open()(key);
      await outlive();
      const cached = open({ ttlSeconds });
      expect([await cached.has('old'), await cached('lasting'), cached.runs]).toEqual([false, 'lasting', 0]);
    });

    test.each([() => undefined, () => NaN, () => JSON.parse(''), failing])(
      'one that gives no number is reported: %#',
      async (wrong) => {
        const cached = opener()({ ttlSeconds: wrong });
        expect([await cached(1), await cached.has(1)]).toEqual([1, false]);
        expect(cached.errors).toMatchObject([{ code: 'HOOK_FAILED', option: 'ttlSeconds' }]);
      },
    );
  });

  describe('staleSeconds', () => {
    test.each([ttlSeconds, 0.005])(
      'the old result comes at once while one run refreshes it: %#',
      async (ttlSeconds) => {
        const open = await expired({ staleSeconds: 600, ttlSeconds });
        const { open: finish, opened } = gate<string>();
        const cached = open({}, () => opened);
        expect([...(await Promise.all([cached(), cached()])), await cached()]).toEqual(['old', 'old', 'old']);
        finish('new');
        await eventually(async () => expect(await cached.peek()).toEqual({ value: 'new' }));
        expect([await cached.stats(), cached.codes]).toMatchObject([{ hits: 3, misses: 1 }, []]);
      },
    );

    test('a failed refresh is reported, and the next call tries again', async () => {
      const open = await expired({ staleSeconds: 600 });
      const cached = open({}, () => (cached.runs === 1 ? failing() : Promise.resolve('new')));
      expect(await cached()).toBe('old');
      await eventually(() =>
        expect(cached.errors).toMatchObject([{ code: 'REFRESH_FAILED', cause: failure }]),
      );
      expect(await cached()).toBe('old');
      await eventually(async () => expect(await cached.peek()).toEqual({ value: 'new' }));
    });

    test('after that time the call waits', async () => {
      const open = await expired({ staleSeconds: 0.005 });
      expect(await open({}, async () => 'new')()).toBe('new');
    });

    test('a refresh does not bring back a result that was deleted meanwhile', async () => {
      const open = await expired({ staleSeconds: 600 });
      const { open: finish, opened } = gate<string>();
      const cached = open({}, () => opened);
      await cached();
      await eventually(() => expect(cached.runs).toBe(1));
      await open().delete();
      const follower = cached();
      await cached.has(); // By now that call has missed, and follows the refresh.
      finish('new');
      expect([await follower, cached.runs, await cached.has()]).toEqual(['new', 1, false]);
    });

    test('with lock, one cache refreshes for all', async () => {
      const open = await expired({ staleSeconds: 600, lock: true });
      const { open: finish, opened } = gate<string>();
      const caches = [1, 2, 3].map(() => open({}, () => opened));
      expect(await Promise.all(caches.map((cached) => cached()))).toEqual(['old', 'old', 'old']);
      finish('new');
      await eventually(async () => expect(await caches[0].peek()).toEqual({ value: 'new' }));
      expect(caches.map(({ runs }) => runs).sort()).toEqual([0, 0, 1]);
    });

    test('a refresh that never settles is overtaken after waitSeconds', async () => {
      const open = await expired({ staleSeconds: 600, waitSeconds: 0.01, lock: true });
      const cached = open({}, () => (cached.runs === 1 ? gate().opened : Promise.resolve('new')));
      await eventually(async () => expect(await cached()).toBe('new'));
    });

    test('a cache without limits keeps a result for that time', async () => {
      const cached = (await expired({ staleSeconds: 600, maxSize: Infinity }))();
      await cached('other');
      expect(await cached.has()).toBe(true);
    });
  });

  describe('staleIfErrorSeconds', () => {
    test('the old result stands in for a failure, and only for that', async () => {
      const open = await expired({ staleIfErrorSeconds: 600, maxSize: Infinity });
      await open()('other');
      const cached = open({}, failing);
      expect([await cached.has(), ...(await Promise.all([cached(), cached()]))]).toEqual([
        false,
        'old',
        'old',
      ]);
      expect(cached.errors).toMatchObject([
        { code: 'REFRESH_FAILED', option: 'staleIfErrorSeconds', cause: failure },
      ]);
      await expect(cached.refresh()).rejects.toBe(failure);
      await expect(cached('unknown')).rejects.toBe(failure);
      expect(await open({}, async () => 'new')()).toBe('new');
    });

    test('not when it is too old, or was deleted during the run', async () => {
      const open = await expired({ staleIfErrorSeconds: 600 });
      await expect(open({ staleIfErrorSeconds: 0.005 }, failing)()).rejects.toBe(failure);
      await expect(open({}, async () => (await open().delete(), failing()))()).rejects.toBe(failure);
    });
  });
}
