import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { DictBuilder } from './index.js';

const built = createRequire(import.meta.url)('../dist/index.cjs');

test('a cursor from one build works in the other', () => {
  expect(new DictBuilder({ a: 1 }).set('b', built.DictBuilder.CUR.at('a')).get('b')).toBe(1);
});
