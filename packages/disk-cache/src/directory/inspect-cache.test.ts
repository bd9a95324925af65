import { mkdirSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { echo, filesIn, scratch, spied, thrownBy } from '../../test/support.js';
import { inspectCache } from '../index.js';

test('it lists each name with its results, of all versions', () => {
  const targetDir = scratch();
  const odd = `../${'é'.repeat(300)}\n\ud800`;
  spied(echo, { targetDir, name: 'b' })(1);
  spied(echo, { targetDir, name: 'b', version: 2 })(1);
  const bytes = filesIn(targetDir, '.result').reduce((sum, path) => sum + statSync(path).size, 0);
  spied(echo, { targetDir, name: odd })(1);
  spied(echo, { targetDir, name: 'empty', shouldCache: () => false })(1);
  mkdirSync(join(targetDir, 'mine'));
  expect(inspectCache(pathToFileURL(targetDir))).toEqual([
    { name: odd, size: 1, bytes: expect.any(Number) },
    { name: 'b', size: 2, bytes },
  ]);
});

test('one whole result is enough to name a function', () => {
  const targetDir = scratch();
  [1, 2].forEach((key) => spied(echo, { targetDir })(key));
  truncateSync(filesIn(targetDir, '.result')[0]!);
  expect(inspectCache(targetDir)).toMatchObject([{ name: 'subject', size: 2 }]);
});

test('a missing directory is empty, and a file is an error', () => {
  const path = join(scratch(), 'path');
  expect(inspectCache(path)).toEqual([]);
  writeFileSync(path, '');
  expect(thrownBy(() => inspectCache(path)).code).toBe('READ_FAILED');
  expect(thrownBy(() => inspectCache('')).code).toBe('INVALID_OPTION');
});
