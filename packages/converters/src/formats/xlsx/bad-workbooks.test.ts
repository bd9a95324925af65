import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { all, file } from '../../../test/sources.js';
import { readWorkbook, sheetData, textCell, workbook } from '../../../test/workbooks.js';
import { readSourceRows } from '../../index.js';
import { jsonToXlsx, xlsxToJson } from '../../xlsx.js';

const SHEET = sheetData(['name', 'day'], ['a', 46082], ['b', 46083])
  .replace('r="B2"', '$& s="1"')
  .replace(textCell('b', 'A3'), '<c r="A3" t="s"><v>0</v></c>');
const contents = {
  sheets: { One: SHEET, Two: sheetData(['other'], [1]) },
  strings: ['<t>shared</t>'],
  formats: [14],
};
const withSheet = (sheet: string) => workbook({ sheets: { One: sheet } });
const oldContainer = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(1016), Buffer.from(stream, 'utf16le')]);
const mainPart = (target: string) => `<r><Relationship Type="a/officeDocument" Target="${target}"/></r>`;

test.each([
  ['no bytes', new Uint8Array(), 'BAD_WORKBOOK', /empty/],
  ['a cut-off file', workbook(contents).subarray(0, -40), 'BAD_WORKBOOK', /cut off/],
  [
    'a missing sheet',
    workbook({ ...contents, parts: { 'xl/sheet0.xml': undefined } }),
    'BAD_WORKBOOK',
    /missing/,
  ],
  [
    'missing styles',
    workbook({ ...contents, parts: { 'xl/styles.xml': undefined } }),
    'BAD_WORKBOOK',
    /missing/,
  ],
  ['a missing string', workbook({ ...contents, strings: [] }), 'BAD_WORKBOOK', /A3 is missing/],
  ['broken XML', withSheet('<sheetData><row></sheetData>'), 'BAD_WORKBOOK', /XML/],
  ['a cell twice', withSheet(sheetData(['a', 'b']).replace('B1', 'A1')), 'BAD_WORKBOOK', /two values/],
  ['a column too far', withSheet(sheetData(['a']).replace('A1', 'ZZZZZZ1')), 'BAD_WORKBOOK', /column/],
  ['a row too far', withSheet(sheetData(['a']).replace('"1"', '"9999999999"')), 'BAD_WORKBOOK', /row/],
  ['a password', oldContainer('EncryptedPackage'), 'ENCRYPTED', /password/],
  ['.xls', oldContainer('Workbook'), 'UNSUPPORTED_FORMAT', /\.xls\b.*save it as \.xlsx/],
  [
    '.xlsb',
    workbook({ ...contents, parts: { '_rels/.rels': mainPart('xl/workbook.bin') } }),
    'UNSUPPORTED_FORMAT',
    /\.xlsb/,
  ],
  ['.ods', zipSync({ 'content.xml': new Uint8Array() }), 'UNSUPPORTED_FORMAT', /\.ods/],
  [
    '.docx',
    workbook({ ...contents, parts: { 'xl/workbook.xml': '<w:document/>' } }),
    'UNSUPPORTED_FORMAT',
    /no workbook/,
  ],
  ['CSV', Buffer.from('a,b\n1,2\n'), 'UNSUPPORTED_FORMAT', /text/],
])('%s is an error that says so, whole or as a source', async (_, bytes, code, reason) => {
  const expected = { code, reason: expect.stringMatching(reason) };
  expect(readWorkbook(bytes).error).toMatchObject(expected);
  await expect(all(readSourceRows(file('a.xlsx', bytes, 100)))).rejects.toMatchObject(expected);
});

test('text is no input', () => expect(readWorkbook('PK' as any).error?.code).toBe('BAD_INPUT'));

test('a source gives no row of a sheet whose checksum is wrong', async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => ['item', at]);
  const bytes = Buffer.from(workbook({ sheets: { One: sheetData(['a', 'b'], ...rows) }, level: 0 }));
  bytes.write('<v>7', bytes.indexOf('<v>1<'));
  await expect(readSourceRows(bytes).next()).rejects.toThrow(/checksum/);
});

test.each([
  ['packed', workbook(contents)],
  ['stored', workbook({ ...contents, level: 0 })],
  ['written', jsonToXlsx([{ name: 'a', day: new Date(0) }])],
])('a %s workbook with changed, lost or added bytes gives its rows or a ConvertError', (_, bytes) => {
  const rows = xlsxToJson(bytes);
  // The list of parts, at the end, has no checksum.
  const place = fc.oneof(
    fc.nat(bytes.length - 1),
    fc.integer({ min: bytes.length - 500, max: bytes.length - 1 }),
  );
  const change = fc.tuple(
    place,
    fc.constantFrom(0, 1, 1, 1, 4, 10_000),
    fc.uint8Array({ maxLength: 4 }),
    fc.boolean(),
  );
  for (const [at, length, added, keepsLength] of fc.sample(change, 600)) {
    const changed = Buffer.concat([
      bytes.subarray(0, at),
      added,
      bytes.subarray(at + (keepsLength ? added.length : length)),
    ]);
    const { value, error } = readWorkbook(changed);
    if (!error) expect(value).toEqual(rows);
  }
});

describe('memory is bounded', () => {
  const limits = { maxInputBytes: 20_000 };
  const long = 'a'.repeat(300_000);

  test('for shared strings, and for a sheet that is read whole', async () => {
    expect(readWorkbook(workbook({ ...contents, strings: [`<t>${long}</t>`] }), { limits }).error?.code).toBe(
      'LIMIT',
    );
    const bytes = withSheet(sheetData(['a'], [long]));
    expect(readWorkbook(bytes, { limits }).error?.code).toBe('LIMIT');
    expect(await all(readSourceRows(bytes, { limits }))).toEqual([{ a: long }]);
    await expect(all(readSourceRows(bytes, { limits: { maxRecordChars: 1000 } }))).rejects.toMatchObject({
      code: 'LIMIT',
    });
  });

  test('for a part that is larger than it says', () => {
    const bytes = Buffer.from(workbook({ ...contents, strings: [`<t>${long}</t>`] }));
    bytes.writeUInt32LE(100, bytes.lastIndexOf('xl/strings.xml') - 22);
    expect(readWorkbook(bytes, { limits }).error?.code).toBe('BAD_WORKBOOK');
  });

  test('for the empty cells before a far one', () => {
    expect(
      readWorkbook(withSheet(sheetData(['a'], [1]).replace('A2', 'XFD2')), { limits }).error,
    ).toMatchObject({ code: 'LIMIT', line: 2 });
  });
});
