import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactJson } from '../../test/json-samples.js';
import { collect } from '../../test/outcome.js';
import { readRecords, stringifyJson, writeRecords } from '../index.js';

const written = async (records: any, options: any) =>
  (await collect(writeRecords(records, options))).join('');

function counter() {
  const state = { pulled: 0, isClosed: false };
  function* generate() {
    try {
      for (;;) yield { n: state.pulled++ };
    } finally {
      state.isClosed = true;
    }
  }
  return { records: generate(), state };
}

const rows = [{ a: 1 }, { a: 2, b: 'x' }];

test.each([
  [{ format: 'csv' }, 'a,b\n1,\n2,x\n', ''],
  [{ format: 'csv', columns: ['b', 'a'] }, 'b,a\n,1\nx,2\n', 'b,a\n'],
  [{ format: 'tsv' }, 'a\tb\n1\t\n2\tx\n', ''],
  [{ format: 'jsonl' }, '{"a":1}\n{"a":2,"b":"x"}\n', ''],
  [{ format: 'json' }, '[{"a":1},{"a":2,"b":"x"}]\n', '[]\n'],
  [
    { format: 'xml', columns: ['b'] },
    '<rows><row><a>1</a></row><row><b>x</b><a>2</a></row></rows>',
    '<rows />',
  ],
])('%j writes a list, a stream and no records', async (options, text, empty) => {
  expect(await written(rows, options)).toBe(text);
  expect(await written(Readable.from(rows), options)).toBe(text);
  expect(await written([], options)).toBe(empty);
});

test('a JSON list is the text of stringifyJson, and reads back', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(exactJson), fc.constantFrom(0, 2, '\t'), async (values, indent) => {
      const options = { format: 'json', indent } as const;
      expect(await written(values, options)).toBe(`${stringifyJson(values, { indent })}\n`);
      expect(await collect(readRecords(writeRecords(values, options), { format: 'json' }))).toEqual(values);
    }),
  );
});

test('a long list comes in several pieces', async () => {
  const pieces = await collect(writeRecords(Array(20_000).fill(1), { format: 'jsonl' }));
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join('')).toBe('1\n'.repeat(20_000));
});

test('a CSV key that first appears after 1,000 records is an error that names it', async () => {
  const records = [...Array(1000).fill({ a: 1 }), { late: 2 }];
  await expect(written(records, { format: 'csv' })).rejects.toThrow('"late"');
});

test('the text before a bad record is given first', async () => {
  const pieces = writeRecords([1, new Map()], { format: 'jsonl' });
  expect((await pieces.next()).value).toBe('1\n');
  await expect(pieces.next()).rejects.toMatchObject({ code: 'BAD_VALUE' });
});

test('records are taken as text is used, and stopping closes their source', async () => {
  const { records, state } = counter();
  const pieces = writeRecords(records, { format: 'jsonl' });
  await pieces.next();
  await pieces.return();
  expect(state).toEqual({ pulled: 1, isClosed: true });
});

test('a destination that fails closes the source', async () => {
  const { records, state } = counter();
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error('disk full')) });
  await expect(pipeline(writeRecords(records, { format: 'csv' }), full)).rejects.toThrow('disk full');
  expect(state.isClosed).toBe(true);
});

test('bad options close the file that a reader has not started on', async () => {
  const file = Readable.from(['1\n']);
  await expect(written(readRecords(file, { format: 'jsonl' }), { format: 'yaml' })).rejects.toMatchObject({
    code: 'BAD_OPTION',
  });
  expect(file.destroyed).toBe(true);
});

test.each([{ a: 1 }, 'text', undefined])('%j is no source of records', async (records) => {
  await expect(written(records, { format: 'json' })).rejects.toMatchObject({ code: 'BAD_VALUE' });
});
