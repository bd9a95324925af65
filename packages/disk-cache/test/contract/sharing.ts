import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { echo, eventually, gate, type Opener } from '../support.js';

export function sharingContract(opener: Opener) {
  describe('overlapping calls', () => {
    test.each<[string, () => any, (value) => unknown]>([
      ['a Response', () => new Response('ab'), (response) => response.text()],
      ['a web stream', () => new Response('ab').body, text],
      [
        'a stream within a result',
        () => ({ parts: new Map([[1, Readable.from(['a', 'b'])]]) }),
        ({ parts }) => text(parts.get(1)),
      ],
      ['an iterator', () => ['a', 'b'].values(), (letters) => [...letters].join('')],
    ])('each run the function for %s', async (_, make, read) => {
      const cached = opener()({ lock: true }, async () => make());
      const results = await Promise.all([1, 2, 3].map(() => cached().then(read)));
      expect([results, cached.runs]).toEqual([['ab', 'ab', 'ab'], 3]);
    });

    test('share any other result that cannot be copied', async () => {
      const page = { url: new URL('a:b'), next: echo, rows: new Set() };
      const cached = opener()({}, async () => page);
      const [first, second] = await Promise.all([cached(), cached()]);
      expect([first === page, second === page, cached.runs]).toEqual([true, true, 1]);
    });

    test.each([undefined, new Error('The user left')])(
      'run again, once, when the first is aborted: %#',
      async (reason) => {
        const controller = new AbortController();
        const load = async ({ signal }) => (await nextTurn(), signal?.throwIfAborted(), 'loaded');
        const cached = opener()({ key: () => 0 }, load);
        const pending = [cached({ signal: controller.signal }).catch(echo), cached({}), cached({})];
        controller.abort(reason);
        expect([await Promise.all(pending), cached.runs]).toEqual([
          [controller.signal.reason, 'loaded', 'loaded'],
          2,
        ]);
      },
    );

    test('do not queue up behind a function that always aborts', async () => {
      const { open: finish, opened } = gate();
      const abort = async () => (cached.runs > 3 && (await opened), AbortSignal.abort().throwIfAborted());
      const cached = opener()({}, abort);
      const pending = Array.from({ length: 8 }, () => cached().catch(({ name }) => name));
      await eventually(() => expect(cached.runs).toBe(8));
      finish();
      expect(await Promise.all(pending)).toEqual(Array(8).fill('AbortError'));
    });
  });

  describe.each([false, true])('waiting (lock: %s)', (lock) => {
    test('waitSeconds ends the wait for a run that never settles', async () => {
      const open = opener({ lock, lockSeconds: 600, waitSeconds: 0.01 });
      const cached = open({}, (key) => (cached.runs <= 2 ? gate().opened : key));
      for (const key of ['here', 'elsewhere']) void cached(key);
      await eventually(() => expect(cached.runs).toBe(2));
      expect([await cached('here'), await open()('elsewhere')]).toEqual(['here', 'elsewhere']);
      expect([await cached('here'), cached.runs, cached.codes]).toEqual(['here', 3, []]);
    });

    test('a call never waits for its own run, and others still get the outer result', async () => {
      const open = opener({ lock, lockSeconds: 600 });
      const cached = open({}, async () => {
        if (cached.runs > 1) return 'inner';
        await nextTurn();
        return `outer ${await open({ shouldCache: () => false }, () => 'other')()} ${await cached()}`;
      });
      const results = await Promise.all([cached(), cached()]);
      expect([...results, await cached()]).toEqual(Array(3).fill('outer other inner'));
    });

    test('nor for a run that is waiting for its own', async () => {
      const { open: bothRunning, opened } = gate();
      const cached = opener({ lock, lockSeconds: 600 })({}, async (key) => {
        if (cached.runs > 2) return key;
        if (cached.runs === 2) bothRunning();
        await opened;
        return key + (await cached(key === 'a' ? 'b' : 'a'));
      });
      expect(await Promise.all([cached('a'), cached('b')])).toEqual(['aba', 'ba']);
    });
  });
}
