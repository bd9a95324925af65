import { expect, test } from 'vitest';
import { all, converted } from '../../test/sources.js';
import { chooseRows, convertSource, digSource, inspectSource, jsonToXml, mergeSources } from '../index.js';

const rows = Array.from({ length: 3000 }, (_, id) => ({ id, tags: ['a', 'b'], size: { w: 1.5, h: null } }));
const document = { shop: { row: rows } };
const json = JSON.stringify(document);
const within = (maxMemoryBytes: number) => ({ limits: { maxMemoryBytes } });
const REFUSED = { code: 'LIMIT', message: expect.stringContaining('limits.maxMemoryBytes') };

test.each([
  ['json', JSON.stringify(document, null, 2)],
  ['xml', jsonToXml(document, { indent: 2 })],
] as const)('a document is written as %s in short pieces', async (to, text) => {
  const pieces = await all(convertSource(json, { to }));
  expect(pieces.join('')).toBe(`${text}\n`);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(text.length / 4);
});

test('a document is refused by what it holds, and not only by its size', async () => {
  const text = JSON.stringify({ note: 'x'.repeat(json.length) });
  await expect(converted(text, within(1e6))).resolves.toBeDefined();
  await expect(converted(json, within(1e6))).rejects.toMatchObject(REFUSED);
});

test('keys that never recur count for more', async () => {
  const keyed = (key: (id: number) => number) =>
    JSON.stringify({ row: rows.map(({ id }) => ({ [`k${key(id + 1000)}`]: 0 })) });
  await expect(
    converted(
      keyed(() => 1000),
      within(1e6),
    ),
  ).resolves.toBeDefined();
  await expect(
    converted(
      keyed((id) => id),
      within(1e6),
    ),
  ).rejects.toMatchObject(REFUSED);
});

test('the sources of a merge count together', async () => {
  await expect(all(mergeSources([json], within(1e7)))).resolves.toBeDefined();
  await expect(all(mergeSources([json, json, json], within(1e7)))).rejects.toMatchObject(REFUSED);
});

test('a table counts only where it is held whole', async () => {
  const csv = `n\n${'1\n'.repeat(20_000)}`;
  expect(await all(digSource(csv, '[*].n', within(1e6)))).toHaveLength(20_000);
  await expect(all(digSource(csv, '[-1].n', within(1e6)))).rejects.toMatchObject(REFUSED);
});

test('a lenient reading of XML counts for more, and its refusal gives the fault', async () => {
  const xml = (text: string) => `<r>${'<a/>'.repeat(5000)}<b>${text}</b></r>`;
  await expect(converted(xml('x'), within(1e6))).resolves.toBeDefined();
  await expect(converted(xml('&'), within(1e6))).rejects.toThrow(/Found an "&".*limits.maxMemoryBytes/);
});

test('the limit of a record follows, unless it is set', async () => {
  const lines = `${json}\n{}\n`;
  await expect(converted(lines, { from: 'jsonl', ...within(1e6) })).rejects.toThrow(/limits.maxRecordChars/);
  const limits = { maxMemoryBytes: 1e6, maxRecordChars: 1e6 };
  await expect(converted(lines, { from: 'jsonl', limits })).resolves.toBeDefined();
});

test('data that is deeper than the stack allows is converted, or refused as a limit', async () => {
  const deep = `${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}`;
  const settings = { limits: { maxDepth: Infinity }, indent: 0 };
  expect((await converted(deep, settings)).text).toBe(`${deep}\n`);
  const tooDeep = { code: 'LIMIT', message: expect.stringContaining('too deeply') };
  await expect(converted(`[${deep}]`, { ...settings, to: 'csv' })).rejects.toMatchObject(tooDeep);
  await expect(inspectSource(`[${deep}]`, settings)).rejects.toMatchObject(tooDeep);
  expect(() => chooseRows(JSON.parse(deep))).toThrow(expect.objectContaining(tooDeep));
});
