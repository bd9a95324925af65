import * as fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { echo, filesIn, scratch, spied } from '../../../test/support.js';

// The benchmark times the slices. These tests make every yield end one, so that a small cache stands for a large one.

const SIZE = 300;

function filled() {
  const targetDir = scratch();
  const open = (fn = echo, options = {}) => spied(fn, { targetDir, maxSize: SIZE, ...options });
  const cached = open(async (key) => key);
  for (let key = 0; key < SIZE; key++) cached.set([key], key);
  const [journal] = filesIn(targetDir, 'journal');
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  onTestFinished(() => clock.mockRestore());
  const journalId = () => fs.readFileSync(journal!, 'latin1').slice(0, 40);
  /** Repeats the journal's call for the key 0 until compaction is due. */
  const overfill = () =>
    fs.appendFileSync(journal!, `${fs.readFileSync(journal!, 'latin1').split('\n')[1]}\n`.repeat(17_000));
  return { targetDir, open, journal: journal!, journalId, overfill };
}

test.each([
  ['loads the journal', () => {}, {}],
  ['rebuilds a lost one', fs.rmSync, {}],
  ['evicts many', () => {}, { maxSize: 100 }],
])('the event loop turns while an asynchronous miss %s', async (_, spoil, options: any) => {
  const { open, journal } = filled();
  spoil(journal);
  const cached = open(async (key) => key, options);
  let settled = false;
  const pending = Promise.all([cached('a'), cached('b')]).finally(() => (settled = true));
  let turns = 0;
  for (; !settled; turns++) await nextTurn();
  expect(turns).toBeGreaterThan(5);
  expect([await pending, cached.has('b'), cached.stats().size, cached.codes]).toEqual([
    ['a', 'b'],
    true,
    options.maxSize ?? SIZE,
    [],
  ]);
});

test('a hit leaves compaction to the background, which loses no use', async () => {
  const { open, journalId, overfill } = filled();
  overfill();
  const [cached, other, before] = [open(), open(), journalId()];
  await cached(0);
  expect(journalId()).toBe(before);
  let key = 1;
  for (; journalId() === before; await nextTurn()) void cached(key++);
  other('new');
  // Every key before this one was used twice.
  expect([other.has(key - 1), other.has(key), cached.codes]).toEqual([true, false, []]);
});

test('hits finish a compaction in a program that never lets the event loop turn', () => {
  const { open, journalId, overfill } = filled();
  overfill();
  const [cached, before] = [open(), journalId()];
  for (let i = 0; i < 200; i++) void cached(0);
  expect(journalId()).not.toBe(before);
});

test('a delete that arrives while a write waits for its turn wins', async () => {
  const cached = filled().open(async (key) => key);
  const pending = cached('new');
  await nextTurn();
  cached.delete('new');
  expect([await pending, cached.has('new')]).toEqual(['new', false]);
});

test('work in the background does not bring back a cache that was cleared', async () => {
  const { open, targetDir, overfill } = filled();
  overfill();
  const cached = open();
  await cached(0);
  cached.clear();
  for (let turn = 0; turn < 100; turn++) await nextTurn();
  expect([fs.readdirSync(targetDir), cached.codes]).toEqual([[], []]);
});

test('caches that share a folder leave its compaction to one of them', async () => {
  const { open, journalId, overfill } = filled();
  overfill();
  const ids = new Set([journalId()]);
  // As in a program that wraps its function anew for each request, and never lets the event loop turn.
  for (let i = 0; i < 200; i++) void open()(0);
  ids.add(journalId());
  expect(ids.size).toBe(2);
  for (let turn = 0; turn < 200; turn++) await nextTurn(ids.add(journalId()));
  expect(ids.size).toBe(2);
});

test('several large caches take turns, and do not each take a slice of every turn', async () => {
  const { open } = filled();
  async function turnsFor(count) {
    let settled = false;
    const misses = Array.from({ length: count }, (_, at) => open(async (key) => key)(`${count}.${at}`));
    const pending = Promise.all(misses).finally(() => (settled = true));
    let turns = 0;
    for (; !settled; turns++) await nextTurn();
    await pending;
    return turns;
  }
  const alone = await turnsFor(1);
  expect(await turnsFor(8)).toBeGreaterThan(alone * 4);
});
