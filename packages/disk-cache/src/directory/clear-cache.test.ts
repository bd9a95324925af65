import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { echo, gate, scratch, spied, thrownBy } from '../../test/support.js';
import { clearCache } from '../index.js';

test('it removes the results of one name or of all, and nothing else', () => {
  const targetDir = scratch();
  writeFileSync(join(targetDir, 'mine'), '');
  const caches = ['a', 'b'].map((name) => spied(echo, { targetDir, name }));
  for (const cached of caches) cached(1);
  clearCache(targetDir, 'a');
  clearCache(targetDir, 'unknown');
  expect(caches.map((cached) => cached.has(1))).toEqual([false, true]);
  clearCache(targetDir);
  expect(readdirSync(targetDir)).toEqual(['mine']);
});

test('a run that began before it is not stored', async () => {
  const targetDir = scratch();
  const { open, opened } = gate();
  const pending = spied(() => opened, { targetDir })();
  clearCache(targetDir);
  open();
  await pending;
  expect(readdirSync(targetDir)).toEqual([]);
});

test('a missing directory is clear already, and a file is an error', () => {
  const path = join(scratch(), 'path');
  clearCache(path);
  writeFileSync(path, '');
  expect(thrownBy(() => clearCache(path)).code).toBe('DELETE_FAILED');
  expect(thrownBy(() => clearCache(path, 1 as any)).code).toBe('INVALID_OPTION');
});
