import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echo, filesIn, scratch, spied, stopClock, thrownBy } from '../../../test/support.js';

function filled(keys, options = {}) {
  const targetDir = scratch();
  const open = (more = {}) => spied(echo, { targetDir, ...options, ...more });
  const cached = open();
  for (const key of keys) cached(key);
  const [journal] = filesIn(targetDir, 'journal');
  return { targetDir, open, cached, journal: journal!, results: () => filesIn(targetDir, '.result') };
}

const flipped = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(bytes[at]! ^ 1, at, at + 1);

test('a result cut or altered at any byte is a miss, and is replaced', () => {
  const { cached, results } = filled(['value']);
  const [file] = results();
  const whole = fs.readFileSync(file!);
  const versions = [...whole.keys()].flatMap((at) => [whole.subarray(0, at), flipped(whole, at)]);
  for (const damaged of [...versions, Buffer.concat([whole, Buffer.from([0])])]) {
    fs.writeFileSync(file!, damaged);
    const { runs } = cached;
    expect([cached('value'), cached('value'), cached.runs]).toEqual(['value', 'value', runs + 1]);
  }
  expect(new Set(cached.codes)).toEqual(new Set(['CORRUPT_RESULT']));
});

test("a whole file under another's name is a miss", () => {
  const { cached, results } = filled(['a', 'b']);
  fs.copyFileSync(results()[0]!, results()[1]!);
  expect([cached('a'), cached('b'), cached.runs]).toEqual(['a', 'b', 3]);
});

test('whatever happens to the journal, results still hit and the limit holds', () => {
  const damage = fc.constantFrom<(path: string, at: number) => void>(
    (path) => fs.rmSync(path),
    (path, at) => fs.truncateSync(path, at),
    (path, at) => fs.writeFileSync(path, flipped(fs.readFileSync(path), at)),
    (path, at) => fs.appendFileSync(path, fs.readFileSync(path).subarray(at)),
    (path, at) => fs.appendFileSync(path, Buffer.alloc(at)),
  );
  const property = fc.property(damage, fc.nat(), fc.boolean(), (spoil, position, restart) => {
    const { open, journal, results, cached: first } = filled([1, 2, 3], { maxSize: 3, cacheMethod: 'AGE' });
    spoil(journal, position % fs.statSync(journal).size);
    const cached = restart ? open() : first;
    const { runs } = cached;
    expect([[1, 2, 3].map((key) => cached(key)), cached.runs]).toEqual([[1, 2, 3], runs]);
    for (const key of [4, 5, 6]) expect([cached(key), results().length]).toEqual([key, 3]);
    expect([[4, 5, 6].every((key) => cached.has(key)), cached.codes]).toEqual([true, []]);
  });
  fc.assert(property);
});

test('a lost journal is rebuilt in the order of storing, though the clock ran backwards', () => {
  const moveClock = stopClock();
  const { open, cached, journal } = filled([0], { maxSize: 4, cacheMethod: 'AGE' });
  for (const key of [1, 2, 3]) {
    moveClock(-100);
    cached(key);
  }
  fs.rmSync(journal);
  const restarted = open();
  restarted(4);
  restarted(5);
  expect([0, 1, 2, 3, 4, 5].filter((key) => restarted.has(key))).toEqual([2, 3, 4, 5]);
});

test('results that were removed by hand take up no room', () => {
  const { open, results } = filled([1, 2], { maxSize: 2 });
  fs.rmSync(results()[0]!);
  const cached = open();
  cached(3);
  expect(cached.stats()).toMatchObject({ size: 2, evictions: 0 });
});

test('a damaged file that no journal lists is evicted first', () => {
  const { open, results, journal } = filled([1, 2], { maxSize: 2 });
  const [damaged] = results();
  fs.truncateSync(damaged!, 3);
  fs.rmSync(journal);
  open()(3);
  expect([results().length, fs.existsSync(damaged!)]).toEqual([2, false]);
});

test('caching goes on when the directory is removed, also during a run', () => {
  const targetDir = join(scratch(), 'deep', 'cache');
  const remove = () => fs.rmSync(targetDir, { recursive: true });
  const cached = spied((key) => (key === 'remove' && remove(), key), { targetDir, maxSize: 1 });
  cached(1);
  remove();
  expect([cached(1), cached(1), cached('remove'), cached(2), cached(2)]).toEqual([1, 1, 'remove', 2, 2]);
  expect([cached.runs, cached.codes, cached.stats().evictions]).toEqual([4, [], 0]);
});

test.each([false, true])('with a file where the directory should be, calls work (lock: %s)', async (lock) => {
  const targetDir = join(scratch(), 'file');
  fs.writeFileSync(targetDir, 'mine');
  const cached = spied(echo, { targetDir, lock });
  expect([await cached(1), await cached.refresh(1), cached.has(1), cached.stats().size]).toEqual([
    1,
    1,
    false,
    0,
  ]);
  expect(cached.errors[0]).toMatchObject({
    code: lock ? 'LOCK_FAILED' : 'WRITE_FAILED',
    cause: { code: 'ENOTDIR' },
  });
  expect(thrownBy(() => cached.delete(1)).code).toBe('DELETE_FAILED');
  expect(thrownBy(() => cached.clear()).code).toBe('DELETE_FAILED');
  expect(fs.readFileSync(targetDir, 'utf8')).toBe('mine');
});

test("a folder in a result's place spoils only that key", () => {
  const { cached, results, targetDir } = filled([1], { maxSize: 1 });
  const [file] = results();
  fs.rmSync(file!);
  fs.mkdirSync(file!);
  expect([cached(1), cached.codes]).toEqual([1, ['READ_FAILED', 'WRITE_FAILED']]);
  expect([cached(2), cached.has(2), filesIn(targetDir, '.tmp')]).toEqual([2, true, []]);
});

test('files that the cache did not make survive eviction, rebuilding and clear', () => {
  const { open, journal, targetDir } = filled([1], { maxSize: 1 });
  const names = ['notes.txt', 'old.tmp', 'my.result', 'a.lock', 'journal.bak'];
  const mine = [targetDir, dirname(journal)].flatMap((dir) => names.map((name) => join(dir, name)));
  for (const path of mine) {
    fs.writeFileSync(path, 'mine');
    fs.utimesSync(path, 0, 0);
  }
  fs.rmSync(journal);
  const cached = open();
  cached(2);
  cached.clear();
  expect(filesIn(targetDir).sort()).toEqual(mine.sort());
});

test('the journal stays within its bound when a process only hits, after most results have gone', () => {
  const { open, journal } = filled(Array(2000).keys(), { maxSize: Infinity });
  fs.appendFileSync(journal, 'damaged\n'); // makes the next writer start a journal sized for 2,000
  open({ maxSize: 1 })('only');
  const cached = open();
  let largest = 0;
  for (let i = 0; i < 21_000; i++) {
    cached('only');
    if (i % 100 === 0) largest = Math.max(largest, fs.statSync(journal).size);
  }
  expect(cached.runs).toBe(0);
  expect(largest).toBeLessThan(1_000_000);
});

test.each([
  ['removed', fs.rmSync],
  ['emptied', fs.truncateSync],
])('a process that only hits rebuilds a journal that is %s under it', (_, spoil) => {
  const { cached, journal } = filled([1, 1, 1]);
  spoil(journal);
  for (let i = 0; i < 16; i++) cached(1);
  expect(fs.readFileSync(journal, 'latin1')).toMatch(/^dictkit-journal-1 /);
  expect([cached.runs, cached.codes]).toEqual([1, []]);
});

test('a result that goes after a long run of hits is a plain miss', () => {
  const { cached, results } = filled(Array(20).fill(1));
  fs.rmSync(results()[0]!);
  expect([cached(1), cached(1), cached.runs, cached.codes]).toEqual([1, 1, 2, []]);
});

test('a hit loads no index', () => {
  const { open, journal } = filled([1]);
  fs.appendFileSync(journal, 'damaged\n'); // which whoever loads the index would repair
  open()(1);
  expect(fs.readFileSync(journal, 'latin1')).toContain('damaged');
  open()(2);
  expect(fs.readFileSync(journal, 'latin1')).not.toContain('damaged');
});
