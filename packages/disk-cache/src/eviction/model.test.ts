import { appendFileSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeStores } from '../../test/backends.js';
import { Model } from '../../test/model.js';
import { filesIn, scratch, spied } from '../../test/support.js';

const METHODS = ['LFU', 'LRU', 'AGE', 'WUNC'];

const text = (key) => 'x'.repeat(key * 40);
const asText = { writeConverter: String, readConverter: String };
/** A record's head, the name as JSON, and the data. */
const bytesOf = (key) => 77 + '"subject"'.length + text(key).length;

const key = fc.nat(9);
const step = fc.oneof(
  { weight: 20, arbitrary: fc.tuple(fc.constant('call'), key) },
  fc.tuple(fc.constantFrom('has', 'delete', 'refresh'), key),
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('restart', 'switch', 'compact'), key) },
);
const limits = fc.record({
  maxSize: fc.integer({ min: 1, max: 6 }),
  maxBytes: fc.constantFrom(Infinity, Infinity, 400, 1000),
  cacheArg: fc.constantFrom(0.25, 1, 3),
});

describeStores((newPlace) => {
  test.each(METHODS)('%s follows the model', async (cacheMethod) => {
    const steps = fc.array(step, { minLength: 40, maxLength: 80 });
    const property = fc.asyncProperty(limits, steps, async ({ cacheArg, ...sizes }, steps) => {
      const place: any = newPlace().options;
      const options = { cacheMethod, ...sizes, ...(cacheMethod === 'WUNC' && { cacheArg }) };
      const model = new Model(options);
      const open = () => spied(text, { ...place, ...options, ...asText });
      let [cached, other] = [open(), open()];

      for (const [action, key] of steps) {
        const { runs } = cached;
        if (action === 'call' || action === 'refresh') {
          if (action === 'refresh') model.delete(key);
          expect(await (action === 'call' ? cached(key) : cached.refresh(key))).toBe(text(key));
          expect(cached.runs === runs).toBe(model.call(key, bytesOf(key)));
        }
        if (action === 'has' || action === 'delete')
          expect(await cached[action](key)).toBe(model[action](key));
        if (action === 'restart') cached = open();
        if (action === 'switch') [cached, other] = [other, cached];
        // The next process to read a damaged line compacts the journal.
        if (action === 'compact' && place.targetDir) {
          for (const journal of filesIn(place.targetDir, 'journal')) appendFileSync(journal, 'damaged\n');
        }
        expect(cached.errors.filter(({ option }) => option !== 'maxBytes')).toEqual([]);
      }
      expect(await cached.stats()).toMatchObject({ size: model.kept.length, bytes: model.bytes });
    });
    await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 12) });
  });

  test('WUNC counts calls that store nothing', async () => {
    const options = { cacheMethod: 'WUNC', maxSize: 2, shouldCache: (value) => value !== 'x' };
    for (const [calls, kept] of [
      ['aabc', 'a'],
      ['aaxxxbc', 'b'],
      ['aa!!!bc', 'b'],
    ]) {
      const fn = (key) => (key === '!' ? Promise.reject(new Error()) : Promise.resolve(key));
      const cached = spied(fn, { ...newPlace().options, ...options });
      for (const key of calls!) await cached(key).catch(() => {});
      expect(await cached.has(kept)).toBe(true);
    }
  });
});

test.each(METHODS)('%s follows the model while its journal fills and is compacted', (cacheMethod) => {
  const targetDir = scratch();
  const options = { cacheMethod, maxSize: 8 };
  const model = new Model(options);
  const open = () => spied(text, { targetDir, ...options });
  const journalId = () => readFileSync(filesIn(targetDir, 'journal')[0]!, 'latin1').slice(0, 40);
  const keys = fc.sample(fc.nat(11), 17_000);
  const ids = new Set();
  let cached = open();
  let disagreements = 0;

  keys.forEach((random, i) => {
    if (i % 4000 === 1) {
      cached = open();
      ids.add(journalId());
    }
    // Mostly hits, which are cheap.
    const key = i % 40 === 0 ? random : model.kept[random % model.kept.length]!.key;
    const { runs } = cached;
    cached(key);
    if ((cached.runs === runs) !== model.call(key, 0)) disagreements++;
  });
  expect([disagreements, ids.size]).toEqual([0, 2]);
});
