import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { describeStores } from '../../test/backends.js';
import { start } from '../../test/processes.js';
import { echo, eventually, gate, spied } from '../../test/support.js';

describeStores((newPlace) => {
  function opener(shared = {}) {
    const { options } = newPlace();
    return (fn, more = {}) => spied(fn, { ...options, lock: true, ...shared, ...more });
  }

  test('eight processes that ask for one key compute it once', async () => {
    const body = `
      const work = async () => {
        say('computing');
        await new Promise((resolve) => process.stdin.on('end', resolve).resume());
        return process.pid;
      };
      const pending = diskCache(work, { ...${newPlace().source}, lock: true, lockSeconds: 600 })();
      say('asked');
      say(await pending);
      process.exit();`;
    const all = Array.from({ length: 8 }, () => start(body));
    await eventually(() => expect(all.every(({ said }) => said.includes('asked'))).toBe(true));
    for (const { child } of all) child.stdin.end();
    await Promise.all(all.map(({ ended }) => ended));

    const computers = all.filter(({ said }) => said.includes('computing'));
    expect(computers).toHaveLength(1);
    expect(all.map(({ said }) => said.at(-1))).toEqual(Array(8).fill(computers[0]!.child.pid));
  });

  test("when the holder is killed, one waiter takes over after the holder's lease", async () => {
    const { options, source } = newPlace();
    const holder = start(`
      const work = () => new Promise(() => { say('computing'); setInterval(() => {}, 1000); });
      diskCache(work, { ...${source}, name: 'subject', version: 1, lock: true, lockSeconds: 0.5 })();`);
    await eventually(() => expect(holder.said).toEqual(['computing']));
    // Their own lease is longer than this test may take.
    const settings = { ...options, lock: true, lockSeconds: 600 };
    const waiters = [1, 2, 3, 4].map((number) => spied(() => sleep(20, number), settings));
    const pending = Promise.all(waiters.map((waiter) => waiter()));
    holder.child.kill('SIGKILL');

    expect(new Set(await pending).size).toBe(1);
    expect(waiters.map(({ runs }) => runs).sort()).toEqual([0, 0, 0, 1]);
  });

  // A machine that stalls for most of the lease rightly repeats the work. Without renewal every try fails.
  test('the holder renews its lease', { retry: 3 }, async () => {
    const open = opener({ lockSeconds: 2.5 });
    const [holder, waiter] = [open(() => sleep(3200, 'held')), open(() => 'duplicated')];
    const pending = holder();
    await eventually(() => expect(holder.runs).toBe(1));
    expect([await waiter(), await pending]).toEqual(['held', 'held']);
    expect(await waiter.stats()).toMatchObject({ hits: 1, misses: 0 });
  });

  test.each([
    ['throws', () => Promise.reject(new Error('failed'))],
    ['gives what cannot be stored', () => echo],
  ])('when the holder %s, one waiter takes over at once', async (_, end) => {
    const open = opener({ lockSeconds: 600 });
    const { open: finish, opened } = gate();
    const holder = open(() => opened.then(end));
    const held = holder().catch(echo);
    await eventually(() => expect(holder.runs).toBe(1));
    const waiters = [1, 2, 3].map(() => open(() => sleep(20, 'second')));
    const pending = Promise.all(waiters.map((waiter) => waiter()));
    finish();
    expect(await pending).toEqual(['second', 'second', 'second']);
    expect(waiters.map(({ runs }) => runs).sort()).toEqual([0, 0, 1]);
    await held;
  });

  test('nobody waits for another key, for a run that was cancelled, or without lock', async () => {
    const open = opener({ lockSeconds: 600 });
    const { open: finish, opened } = gate();
    const [holder, other] = [open(() => opened), open(echo)];
    const pending = ['a', 'b', 'c', 'd'].map((key) => holder(key));
    await eventually(() => expect(holder.runs).toBe(4));
    expect(await other('free')).toBe('free');
    expect(await open(echo, { lock: false })('a')).toBe('a');
    expect(await other.refresh('b')).toBe('b');
    await other.delete('c');
    expect(await other('c')).toBe('c');
    await other.clear();
    expect(await other('d')).toBe('d');
    finish();
    await Promise.all(pending);
  });

  test('a result that cannot be read is reported once, and computed again', async () => {
    const open = opener({ writeConverter: String, readConverter: String });
    await open(echo)('a');
    const cached = open(echo, { readConverter: JSON.parse });
    expect([await cached('a'), cached.codes]).toEqual(['a', ['CONVERTER_FAILED']]);
  });

  /** Asks twice for page 1 while it is locked, and changes the first call's argument meanwhile. */
  async function changeWhileWaiting(read, options = {}) {
    const open = opener({ lockSeconds: 600, ...options });
    const { open: finish, opened } = gate();
    const holder = open(() => opened, { shouldCache: () => false });
    const held = holder({ page: 1 });
    await eventually(() => expect(holder.runs).toBe(1));
    const cached = open(read);
    const query = { page: 1 };
    const pending = [cached(query).catch(() => 'rejected'), cached({ page: 1 })];
    query.page = 2;
    finish();
    await held;
    return { results: [...(await Promise.all(pending)), await cached({ page: 1 })], cached };
  }

  test('a call that waits gets its arguments as they were', async () => {
    const { results, cached } = await changeWhileWaiting(({ page }) => page);
    expect([results, cached.runs, cached.codes]).toEqual([[1, 1, 1], 1, []]);
  });

  test.each([
    [({ page }) => page, 2],
    [({ page }) => (page === 1 ? 1 : JSON.parse('')), 'rejected'],
  ])('changed arguments of which there is no copy affect no other call: %#', async (read, own) => {
    const { results, cached } = await changeWhileWaiting(read, { key: ({ page }) => page });
    expect([results, cached.runs, cached.codes]).toEqual([[own, 1, 1], 2, ['UNCACHEABLE_RESULT']]);
  });

  test('a synchronous function returns a promise, and rejects where it would throw', async () => {
    const cached = opener()((text) => JSON.parse(text));
    for (let i = 0; i < 2; i++) await expect(cached('1')).resolves.toBe(1);
    await expect(cached('{')).rejects.toThrow(SyntaxError);
    await expect(cached(echo)).rejects.toMatchObject({ code: 'INVALID_KEY' });
  });
});
