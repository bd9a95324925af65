import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { converted, file } from '../../../test/sources.js';
import { formatOfName, inspectSource, type DataSource } from '../../index.js';

const formatOf = async (source: DataSource, settings = {}) =>
  (await inspectSource(source, { ...settings, onWarning() {} })).format;
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const noise = createHash('shake256', { outputLength: 3000 }).update('noise').digest();

test('the format comes from the setting, else the name, else the content, else it is CSV', async () => {
  const xml = '<a>1</a>';
  expect(await formatOf(file('a.json', xml), { from: 'xml' })).toBe('xml');
  expect(await formatOf(file('A.CSV.gz', xml))).toBe('csv');
  expect(await formatOf(file('a.txt', xml, 1))).toBe('xml');
  expect(await formatOf(Buffer.from(`\ufeff${xml}`, 'utf16le'))).toBe('xml');
  expect(await formatOf('word\nanother\n')).toBe('csv');
});

test.each([
  ['a.xlsb', latin1('PK\x03\x04\x14\0'), 'a binary Excel workbook'],
  ['a', latin1('PK\x03\x04\x14\0a.csv'), 'a zip archive'],
  ['a.csv', latin1('\xd0\xcf\x11\xe0\xa1\xb1'), '.xls'],
  ['a.json', latin1('%PDF-1.7\n'), 'a PDF document'],
  ['a', latin1('\x89PNG\r\n'), 'a PNG image'],
  ['a.csv', gzipSync('a\n1\n'), 'gzip data'],
  ['a.csv', noise, 'a binary file'],
  ['a.csv', new Uint8Array(100), 'a binary file'],
  ['a.INI', 'a=1\n', 'an INI file'],
])('%s is refused as what it is: case %#', async (name, content, what) => {
  await expect(converted(file(name, content, 3))).rejects.toMatchObject({
    code: 'UNSUPPORTED_FORMAT',
    reason: expect.stringContaining(what),
  });
});

test('`from` overrules a name, but not binary content', async () => {
  expect(await formatOf(file('report.xls', 'a\tb\n1\t2\n'), { from: 'tsv' })).toBe('tsv');
  await expect(formatOf(noise, { from: 'csv' })).rejects.toMatchObject({ code: 'UNSUPPORTED_FORMAT' });
});

test.each([
  ['UTF-16 without a mark', Buffer.from('имя,город\nАня,Тверь\n', 'utf16le')],
  ['a legacy encoding', latin1('\xe9,\xe8\n\xe0,\xfc\n')],
  ['a control character as delimiter', latin1('a\x01b\x01c\n1\x012\x013\n')],
  ['a column named PK', latin1('PK,PAR1\n1,2\n')],
])('text with %s is not binary', async (_, bytes) => expect(await formatOf(bytes)).toBe('csv'));

test('UTF-16 without a mark or a NUL is text when `encoding` says so', async () => {
  expect(
    await formatOf(Buffer.from('名'.repeat(20) + 'я'.repeat(20), 'utf16le'), { encoding: 'utf-16le' }),
  ).toBe('csv');
});

test.each([
  ['lines.json', '{"n":1}\n{"n":2}\n', 'JSON_LAYOUT'],
  ['indented.json', '{\n "n": 1\n}\n{\n "n": 2\n}\n', 'JSON_LAYOUT'],
  ['list.jsonl', '[\n{"n":1},\n{"n":2}\n]\n', 'JSON_LAYOUT'],
  ['document.jsonl', '{\n"hits": [{"n":1}, {"n":2}]\n}\n', 'JSON_LAYOUT'],
  ['opened.jsonl', '{"hits": [\n{"n":1},\n{"n":2}\n]}\n', 'JSON_LAYOUT'],
  ['python.json', "{'hits': [{'n': 1}, {'n': 2},]}", 'WONKY_JSON'],
  ['fenced', '```json\n// two\n[{"n":1}, {"n":2}]\n```\n', 'WONKY_JSON'],
  ['commented.jsonl', '# two\n{"n":1}\n{"n":2}\n', 'WONKY_JSON'],
])('%s is read with one warning', async (name, content, code) => {
  expect(await converted(file(name, content), { to: 'csv' })).toMatchObject({
    text: 'n\n1\n2\n',
    warnings: [{ code }],
  });
});

test('JSON Lines with one line is a list of one', async () => {
  expect(await converted(file('a.jsonl', '{"n":[{"m":1}]}\n'), { indent: 0 })).toMatchObject({
    text: '[{"n":[{"m":1}]}]\n',
    warnings: [],
  });
});

test('a broken list of dicts is not taken for a header', async () => {
  await expect(converted('[{"a":1,"b":2}] done')).rejects.toMatchObject({ code: 'BAD_JSON' });
});

test('a comma-separated file under the name of TSV is a warning', async () => {
  const misnamed = file('a.tsv', 'a,b\n1,2\n');
  expect((await converted(misnamed)).warnings).toMatchObject([{ code: 'DELIMITER_GUESSED' }]);
  expect((await converted(misnamed, { delimiter: '\t' })).warnings).toEqual([]);
});

test('formatOfName', () => {
  expect(['a.NDJSON', 'a.xml.gz', 'a.txt', 'csv'].map((name) => formatOfName(name))).toEqual([
    'jsonl',
    'xml',
    undefined,
    undefined,
  ]);
  expect(() => formatOfName('a.ini')).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_FORMAT' }));
});
