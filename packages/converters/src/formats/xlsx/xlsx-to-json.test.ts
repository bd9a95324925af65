import { describe, expect, test } from 'vitest';
import { codesOf } from '../../../test/outcome.js';
import { readWorkbook, sheetData, textCell, workbook } from '../../../test/workbooks.js';
import { xlsxSheets, xlsxToJson } from '../../xlsx.js';

/** Reads one cell below a header, both in a row for the fast path and in one that only the scanner takes. */
function valueOf(attributes: string, content: string, contents = {}, options = {}) {
  const [plain, other] = ['r="2"', "r='2'"].map((row) => {
    const cells = `${textCell('x', 'A2')}<c r="B2"${attributes && ` ${attributes}`}>${content}</c>`;
    const sheet = `<sheetData><row>${textCell('a')}${textCell('b')}</row><row ${row}>${cells}</row></sheetData>`;
    return readWorkbook(workbook({ sheets: { One: sheet }, ...contents }), options);
  });
  expect(plain).toEqual(other);
  expect(plain!.warnings).toEqual([]);
  return plain!.value[0].b;
}

const formatted = (format, stored, contents = {}, options = {}) =>
  valueOf('s="1"', `<v>${stored}</v>`, { formats: [format], ...contents }, options);

describe('a cell', () => {
  test.each([
    ['', '<v>2.2999999999999998</v>', 2.3],
    ['t="n"', '<v>1.5E+20</v>', 1.5e20],
    ['', '<v>-12345678901234567890</v>', -12345678901234567890n],
    ['', '<v>0x10</v>', '0x10'],
    ['', '', null],
    ['t="s"', '<v></v>', null],
    ['t="b"', '<v>0</v>', false],
    ['t="e"', '<f>1/0</f><v>#DIV/0!</v>', '#DIV/0!'],
    ['', '<f t="shared" si="0"/><v>3</v>', 3],
    ['t="str"', '<f>"a"&amp;"&lt;"</f><v>a&lt;_x000A_</v>', 'a<\n'],
    ['t="str"', '<f>""</f><v></v>', ''],
    ['t="inlineStr"', '<is><t xml:space="preserve"> 007 &amp;amp;\r\n</t></is>', ' 007 &amp;\n'],
    ['t="inlineStr"', '<v>1</v><is><t><![CDATA[</row>]]></t></is>', '</row>'],
    ['t="d"', '<v>2026-03-01T08:00:00.9996Z</v>', '2026-03-01T08:00:01'],
    ['t="d"', '<v>1850-03-01</v>', '1850-03-01'],
    ['t="d"', '<v>PT36H5M</v>', '36:05:00'],
  ])('<c %s>%j', (attributes, content, value) => expect(valueOf(attributes, content)).toBe(value));

  test.each([
    ['<t>a &amp; b</t>', 'a & b'],
    ['<t>_x005F_x000D__x000D__xD83D__xDE00_</t>', '_x000D_\r😀'],
    ['<r><rPr><b/></rPr><t>_x00</t></r>\n<r><t>41_</t></r>', '_x0041_'],
    ['<t>大阪</t><rPh sb="0" eb="2"><t>オオサカ</t></rPh><phoneticPr fontId="1"/>', '大阪'],
    ['<rPh><r><t>キョウ</t></r></rPh><r><t>京</t></r>', '京'],
    ['', ''],
  ])('with the shared string %j', (xml, text) => {
    expect(valueOf('t="s"', '<v>1</v>', { strings: ['<t>first</t>', xml] })).toBe(text);
  });

  test.each([
    [14, 46082, '2026-03-01'],
    [14, 46082.5, '2026-03-01T12:00:00'],
    ['dd.mm.yyyy', 46082.9999999999, '2026-03-02'],
    [22, 46082.39583334, '2026-03-01T09:30:00.001'],
    [22, 46082, '2026-03-01'],
    [14, 1, '1900-01-01'],
    [14, 59, '1900-02-28'],
    [14, 60, '1900-02-29'],
    [14, 61, '1900-03-01'],
    [14, -1, '1899-12-29'],
    [14, 3e6, 3e6],
    [31, 46082, '2026-03-01'],
    [57, 46082, '2026-03-01'],
    [33, 0.25, '06:00:00'],
    [81, 46082, '2026-03-01'],
    ['[$-411]ggge"年"m"月"', 46082, '2026-03-01'],
    ['h:mm AM/PM', 0.75, '18:00:00'],
    ['h:mm', 46082.75, '2026-03-01T18:00:00'],
    ['mm:ss.00', 1.5 / 86_400, '00:00:01.500'],
    ['[h]:mm', 1.5, '36:00:00'],
    ['[Red][mm]:ss', -0.25, '-06:00:00'],
    ['00000', 150, '00150'],
    ['000\\-00\\-0000', 1234567, '001-23-4567'],
    ['00000', 1.5, 1.5],
    ['00.00', 1, 1],
    ['0', 7, 7],
    ['0 "days"', 7, 7],
    ['[Red]General\\ \\d', 7, 7],
    ['0.00E+00', 7, 7],
    ['[$SEK]\\ #,##0_);(#,##0)', 7, 7],
    ['@', 7, 7],
  ])('in the format %j, holding %d', (format, stored, value) =>
    expect(formatted(format, stored)).toBe(value),
  );

  test('of a workbook that counts from 1904', () => {
    const is1904 = true;
    expect([14, 20, 46].map((format) => formatted(format, 0.5, { is1904 }))).toEqual([
      '1904-01-01T12:00:00',
      '12:00:00',
      '12:00:00',
    ]);
    expect(formatted('d mmm yyyy', 44_620, { is1904 }, { cells: 'shown' })).toBe('1 Mar 2026');
  });

  test.each([
    ['dd.mm.yyyy', 46082, '01.03.2026'],
    [10, 0.125, '12.50%'],
    [39, 1204.5, '1,204.50'],
    [0, 0.1 + 0.2, '0.3'],
    ['0;0;0;0;0', 2.5, '2.5'],
  ])('is shown in the format %j', (format, stored, text) => {
    expect(formatted(format, stored, {}, { cells: 'shown' })).toBe(text);
  });

  test('of text or a boolean is shown too', () => {
    expect(valueOf('t="b"', '<v>1</v>', {}, { cells: 'shown' })).toBe('TRUE');
    expect(valueOf('s="1" t="str"', '<v>7</v>', { formats: ['_("No. "@_)'] }, { cells: 'shown' })).toBe(
      'No. 7',
    );
  });
});

describe('a sheet', () => {
  const read = (sheet: string, options = {}) => readWorkbook(workbook({ sheets: { One: sheet } }), options);

  test('is read past a wrong dimension, with prefixes, and with cells that lack a place', () => {
    const xml = `<dimension ref="A1"/><sheetData><row>${['a', 'b', 'c'].map((name) => textCell(name)).join('')}</row>
      <row><c r="B2"><v>1</v></c><c><v>2</v></c></row><!-- </row><row r="3"><c r="A3"><v>9</v></c></row> -->
      <row><c/><c><v>3</v></c></row></sheetData>`;
    const rows = [
      { a: null, b: 1, c: 2 },
      { a: null, b: 3, c: null },
    ];
    expect(read(xml)).toEqual({ value: rows, warnings: [] });
    expect(read(xml.replace(/<(\/?)(?=\w)/g, '<$1x:'))).toEqual({ value: rows, warnings: [] });
  });

  test('goes through the grid, with its own row numbers', () => {
    const sheet = sheetData(
      ['Stock in March'],
      [],
      ['bin.id', 'n', 'due'],
      ['a', '1', '3 Mar 2026'],
      [],
      ['b', 'x', '4 Mar 2026'],
    );
    const { value, warnings } = read(sheet, { nested: true, types: { due: 'date' } });
    expect(value[0]).toEqual({ bin: { id: 'a' }, n: '1', due: '2026-03-03' });
    expect(warnings).toMatchObject([{ code: 'TITLE_SKIPPED' }]);
    expect(read(sheet, { types: { n: 'number' } }).error).toMatchObject({
      code: 'BAD_CELL',
      line: 6,
    });
  });

  test('is checked against a schema, row by row', () => {
    const validate = ({ n }) => (n > 0 ? { value: n } : { issues: [{ message: 'Too small' }] });
    const schema = { '~standard': { version: 1, vendor: 'test', validate } };
    expect(read(sheetData(['n'], [1], [2]), { schema }).value).toEqual([1, 2]);
    expect(read(sheetData(['n'], [1], [0]), { schema }).error).toMatchObject({ code: 'SCHEMA', line: 3 });
  });

  test('keeps cells beyond the header', () => {
    expect(read(sheetData(['a', 'b'], [1, 2], [3, 4, 5])).value.at(-1)).toEqual({ a: 3, b: 4, column_3: 5 });
  });

  test('warns of what a person sees differently', () => {
    const rows = sheetData(['a', 'b'], [1, 2], [3, 4], [5, 6])
      .replace('r="3"', '$& hidden="1"')
      .replace('<v>6</v>', '<f>A4</f><v></v>');
    const { value, warnings } = read(
      `<cols><col min="2" max="2" hidden="true"/></cols>${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`,
    );
    expect(value).toEqual([
      { a: 1, b: 2 },
      { a: 3, b: 4 },
      { a: 5, b: null },
    ]);
    expect(warnings.map(({ code, line }) => [code, line])).toEqual([
      ['HIDDEN_COLUMN', 1],
      ['HIDDEN_ROW', 3],
      ['FORMULA_WITHOUT_VALUE', 4],
      ['MERGED_CELLS', 2],
    ]);
  });

  test('does not warn of hidden rows and columns that are empty', () => {
    const rows = sheetData(['a'], [1], []).replace('r="3"', '$& hidden="1"');
    expect(codesOf(read(`<cols><col min="2" max="16384" hidden="1"/></cols>${rows}`))).toEqual([]);
  });

  test('finds each of many shared strings', () => {
    const texts = Array.from({ length: 2500 }, (_, at) => `text ${at}`);
    const rows = texts.map((_, at) => `<row><c t="s"><v>${at}</v></c></row>`).join('');
    const bytes = workbook({
      sheets: { One: `<sheetData>${rows}</sheetData>` },
      strings: texts.map((text) => `<t>${text}</t>`),
    });
    expect(xlsxToJson(bytes, { columns: ['a'] }).map(({ a }) => a)).toEqual(texts);
  });

  test('may be in UTF-16', () => {
    const parts = {
      'xl/sheet0.xml': Buffer.from(`\ufeff<worksheet>${sheetData(['a'], ['é'])}</worksheet>`, 'utf16le'),
    };
    expect(xlsxToJson(workbook({ sheets: { One: '' }, parts }))).toEqual([{ a: 'é' }]);
  });
});

describe('the sheet that is read', () => {
  const named = (name) => sheetData(['name'], [name]);
  const bytes = workbook({
    sheets: {
      '.Rates': named('rates'),
      Blank: '<sheetData><row><c s="0"/></row></sheetData>',
      March: named('march'),
      '02': named('two'),
    },
  });

  test('is the first visible one that has cells, and a note names the others', () => {
    const told: any[] = [];
    const tell = (what) => told.push(what);
    expect(xlsxToJson(bytes, { onNote: tell, onDetect: tell })).toEqual([{ name: 'march' }]);
    expect(told).toMatchObject([
      { code: 'OTHER_SHEETS', message: expect.stringContaining('".Rates" (hidden), "Blank", "02"') },
      { sheet: 'March', sheets: xlsxSheets(bytes), columns: ['name'] },
    ]);
    expect(xlsxSheets(bytes).map(({ hidden }) => hidden)).toEqual([true, false, false, false]);
  });

  test.each([
    [1, 'rates'],
    ['3', 'march'],
    ['MARCH', 'march'],
    ['02', 'two'],
    [2, undefined],
  ])('can be chosen with %j', (sheet, name) => {
    expect(xlsxToJson(bytes, { sheet, onNote: () => expect.unreachable() })[0]?.name).toBe(name);
  });

  test.each([5, 'April'])('cannot be %j', (sheet) => {
    expect(readWorkbook(bytes, { sheet }).error).toMatchObject({
      code: 'SHEET_NOT_FOUND',
      reason: expect.stringContaining('"March"'),
    });
  });
});
