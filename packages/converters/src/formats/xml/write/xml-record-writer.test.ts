import { expect, test } from 'vitest';
import { collect } from '../../../../test/outcome.js';
import { jsonToXml, writeRecords } from '../../../index.js';

async function write(records: unknown[], options: object = {}) {
  return (await collect(writeRecords(records, { format: 'xml', onWarning() {}, ...options }))).join('');
}

test('wraps records in rows and row', async () => {
  expect(await write([{ a: 1 }, 'b'])).toBe('<rows><row><a>1</a></row><row>b</row></rows>');
  expect(await write([])).toBe('<rows />');
});

test('lays records out as jsonToXml lays out a document', async () => {
  const records = [{ '@id': 1, tag: ['a', 'b'] }, null];
  const layout = { indent: 2, declaration: true };
  expect(await write(records, { ...layout, root: 'all', item: 'one' })).toBe(
    jsonToXml({ all: { one: records } }, layout),
  );
});

test('columns come first, and other keys after them', async () => {
  expect(
    await write([{ c: 3, 2024: 2, a: 1 }], { columns: ['a', 'toString', '2024'], invalidNames: 'rename' }),
  ).toBe('<rows><row><a>1</a><_2024>2</_2024><c>3</c></row></rows>');
});

test('a renamed column has one name in every record', async () => {
  const options = { columns: ['a b', 'a_b'], invalidNames: 'rename' };
  expect(await write([{ 'a b': 1 }, { a_b: 2 }], options)).toBe(
    '<rows><row><a_b_2>1</a_b_2></row><row><a_b>2</a_b></row></rows>',
  );
});

test('an error names the record', async () => {
  await expect(write([{}, { note: '\b' }])).rejects.toThrow('"[1].note"');
});
