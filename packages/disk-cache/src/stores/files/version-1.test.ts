import { createHash } from 'node:crypto';
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { echo, filesIn, scratch, spied } from '../../../test/support.js';
import { VERSION_1 } from '../../../test/version-1-calls.js';
import { inspectCache } from '../../index.js';

// The fixture was written by dictkit 0.1.0. If these tests fail, users lose their caches: do not write it again.

function copyOfFixture() {
  const targetDir = scratch();
  cpSync(new URL('../../../test/fixtures/version-1', import.meta.url), targetDir, { recursive: true });
  return targetDir;
}

test.each(VERSION_1)('a version-1 cache still hits: %o', async (options, calls) => {
  const cached = spied(expect.unreachable, { targetDir: copyOfFixture(), ...options });
  for (const [args, result] of calls) {
    const hit = cached(...args);
    expect([await hit, hit instanceof Promise]).toStrictEqual([await result, result instanceof Promise]);
  }
  expect(cached.errors).toEqual([]);
});

test('its names and its usage are still understood', () => {
  const targetDir = copyOfFixture();
  expect(inspectCache(targetDir).map(({ name }) => name)).toEqual(['converted', 'promised', 'values']);
  // The oldest result, for no arguments, is the only one that was used twice.
  const cached = spied(echo, { targetDir, name: 'values', maxSize: 2 });
  cached('new');
  expect([cached.has(), cached.stats().size]).toEqual([true, 2]);
});

test('a key is the hash of the text that the docs describe', () => {
  const sha256 = (text) => createHash('sha256').update(text).digest('hex');
  const targetDir = scratch();
  spied(echo, { targetDir, version: 'v2' })({ to: ['Oslo'], at: new Date(0) }, 5n);
  const text = `${sha256('"v2"').slice(0, 16)} exact ({"at":Date(0),"to":["Oslo"]},5n)`;
  expect(filesIn(targetDir, '.result').map((path) => basename(path))).toEqual([
    `${sha256(text).slice(0, 40)}.result`,
  ]);
});
