import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { collect } from '../../test/outcome.js';
import { readRecords } from '../index.js';

function heapInUse(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

test('records that are kept do not keep the chunks that they came from', async () => {
  const text = 'long enough to be a view of its chunk';
  const chunk = Buffer.from(`<r a="${text}">${text}</r><other>${'x'.repeat(60_000)}</other>`);
  const chunks = ['<l>', ...Array(300).fill(chunk), '</l>'];

  const before = heapInUse();
  const records = await collect(readRecords(chunks, { format: 'xml', records: 'l.r' }));
  expect(heapInUse() - before).toBeLessThan((300 * chunk.length) / 3);
  expect(records).toEqual(Array(300).fill({ a: text, text }));
});
