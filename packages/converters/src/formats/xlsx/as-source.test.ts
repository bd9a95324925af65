import { expect, test } from 'vitest';
import { all, converted, file } from '../../../test/sources.js';
import { sheetData, workbook } from '../../../test/workbooks.js';
import { convertSource, digSource, inspectSource, mergeSources, readSourceRows } from '../../index.js';
import { jsonToXlsx, xlsxToJson } from '../../xlsx.js';

const ROWS = Array.from({ length: 5000 }, (_, id) => ({ id, town: `東京 ${id}` }));
const BYTES = jsonToXlsx({ Towns: ROWS, Other: [{ a: 1 }] });

const toWorkbook = async (source, settings = {}) =>
  Buffer.concat(await all(convertSource(source, { to: 'xlsx', ...settings })));

test.each([undefined, 'a.xlsm', 'a.xls', 'a.csv'])(
  'a workbook named %s is known by its content',
  async (name) => {
    expect(await all(readSourceRows(file(name, BYTES, 1000)))).toEqual(ROWS);
  },
);

test('a workbook is not read as the text format that `from` names', async () => {
  await expect(converted(BYTES, { from: 'csv' })).rejects.toMatchObject({
    settings: [{ name: 'from', value: 'xlsx' }],
  });
});

test('a source that can start anywhere is not read from its start again, and is closed', async () => {
  const source = file('a.xlsx', BYTES);
  let open = 0;
  function* openAt(start) {
    open++;
    // One buffer for every chunk, as a source may have.
    const buffer = new Uint8Array(999);
    try {
      for (let at = start; at < BYTES.length; at += buffer.length) {
        const chunk = BYTES.subarray(at, at + buffer.length);
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    } finally {
      open--;
    }
  }
  const seekable = { ...source, size: BYTES.length, openAt };
  expect(await all(readSourceRows(seekable))).toEqual(ROWS);
  expect(source.opened).toHaveLength(1);
  expect(await all(readSourceRows(seekable, { head: 1 }))).toEqual([ROWS[0]]);
  expect(open).toBe(0);
});

test('a cell beyond the header in the last row gets its column', async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => ['x', at]);
  const { text } = await converted(
    workbook({ sheets: { One: sheetData(['a', 'b'], ...rows, ['y', 1, 2]) } }),
    { to: 'csv' },
  );
  expect([text.slice(0, 18), text.slice(-6)]).toEqual(['a,b,column_3\nx,0,\n', 'y,1,2\n']);
});

test('every function of sources takes one, and tells of its other sheets once', async () => {
  const notes: string[] = [];
  const summary = await inspectSource(BYTES, { onNote: ({ code }) => notes.push(code) });
  expect(summary).toMatchObject({
    format: 'xlsx',
    sheet: 'Towns',
    sheets: [{ name: 'Towns' }, { name: 'Other' }],
    count: 5000,
    tables: [
      { sheet: 'Towns', count: 5000 },
      { sheet: 'Other', count: 1 },
    ],
  });
  expect(notes).toEqual(['OTHER_SHEETS']);
  expect(await all(digSource(BYTES, '[0].a', { sheet: 2 }))).toEqual([1]);
  const merged = await all(
    mergeSources([BYTES, '[{"a":2}]'], { sheet: 'Other', arrays: 'concat', to: 'xlsx' }),
  );
  expect(xlsxToJson(Buffer.concat(merged))).toEqual([{ a: 1 }, { a: 2 }]);
});

test('rows stream out, with the bytes of jsonToXlsx', async () => {
  const pieces = await all(convertSource(BYTES, { to: 'xlsx' }));
  expect(pieces.length).toBeGreaterThan(3);
  expect(Buffer.concat(pieces).equals(jsonToXlsx(ROWS))).toBe(true);
});

test('dates stay date cells through fields, and from one workbook to another', async () => {
  const isTyped = (bytes) =>
    xlsxToJson(bytes, { cells: 'shown' }).map((row) =>
      Object.values(row).map((text) => !String(text).includes('T')),
    );
  const csv = 'At,text\n1 Mar 2026 08:00,2026-03-02T08:00:00\n';
  const bytes = await toWorkbook(csv, { types: { at: 'date' }, fields: { when: 'At', text: 'text' } });
  expect(isTyped(bytes)).toEqual([[true, false]]);
  expect(isTyped(await toWorkbook(bytes))).toEqual([[true, false]]);
  expect(isTyped(await toWorkbook(bytes, { types: { when: 'text' } }))).toEqual([[false, false]]);
});

test.each([
  ['zip,n\n0150,2.5\n', {}, [{ name: 'types', value: 'auto' }]],
  ['zip,n\n0150,2.5\n', { types: 'auto' }, []],
  ['zip,n\n0150,x\n', {}, []],
])('for %j with %j, a note offers %j', async (csv, settings, offered) => {
  const named: unknown[] = [];
  await toWorkbook(csv, { ...settings, onNote: ({ settings }) => named.push(...settings) });
  expect(named).toEqual(offered);
});
