import { describe, expect, test } from 'vitest';
import { pythonWith } from '../../../test/python.js';
import { readWorkbook } from '../../../test/workbooks.js';
import { jsonToXlsx, xlsxSheets, xlsxToJson } from '../../xlsx.js';

const python = pythonWith('openpyxl');

describe.skipIf(python.isMissing)('openpyxl', () => {
  test.each(['pass', 'book.iso_dates = True', 'book.epoch = openpyxl.utils.datetime.MAC_EPOCH'])(
    'writes what we read, with %s',
    (setting) => {
      const bytes = python.run(`
from datetime import date, datetime, time, timedelta
book = openpyxl.Workbook()
${setting}
sheet = book.active
sheet.append(['text', 'n', 'ok', 'day', 'at', 'time', 'took', 'zip', 'fault'])
for n in range(1200):
    sheet.append([f' 東京 <{n}>', n / 7, n == 0, date(2026, 3, 1), datetime(2026, 3, 1, 9, 30, 5, 250000), time(9, 30), timedelta(hours=36), 150, '#N/A'])
    sheet.cell(n + 2, 8).number_format = '00000'
book.create_chartsheet('Chart').add_chart(openpyxl.chart.BarChart())
book.create_sheet('Rates').sheet_state = 'hidden'
out = io.BytesIO()
book.save(out)
sys.stdout.buffer.write(out.getvalue())`);
      const same = {
        day: '2026-03-01',
        at: '2026-03-01T09:30:05.250',
        time: '09:30:00',
        took: '36:00:00',
        zip: '00150',
        fault: '#N/A',
      };
      const rows = Array.from({ length: 1200 }, (_, n) => ({
        text: ` 東京 <${n}>`,
        n: expect.closeTo(n / 7, 10),
        ok: n === 0,
        ...same,
      }));
      expect(readWorkbook(bytes)).toEqual({ value: rows, warnings: [] });
      expect(xlsxSheets(bytes)).toEqual([
        { name: 'Sheet', hidden: false },
        { name: 'Rates', hidden: true },
      ]);
    },
  );

  test('reads what we write', () => {
    const row = {
      zip: '0150',
      sum: '=1+1',
      lines: ' a\r\nb',
      n: 0.1 + 0.2,
      ok: true,
      day: new Date('2026-03-01'),
      none: null,
      long: 'x'.repeat(30),
    };
    const script = `
sheet = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read()))["Ann's"]
print(json.dumps({
    'cells': [[cell.data_type, cell.value] for cell in sheet[sheet.max_row]],
    'look': [sheet['A1'].font.b, sheet['A2'].font.b, sheet.freeze_panes, sheet.auto_filter.ref],
    'widths': [sheet.column_dimensions[letter].width for letter in 'FH'],
}, default=str))`;
    const { cells, look, widths } = JSON.parse(
      String(python.run(script, jsonToXlsx({ "Ann's": Array(1500).fill(row) }))),
    );
    expect(cells).toEqual([
      ['s', '0150'],
      ['s', '=1+1'],
      ['s', ' a\r\nb'],
      ['n', 0.1 + 0.2],
      ['b', true],
      ['d', '2026-03-01 00:00:00'],
      ['n', null],
      ['s', row.long],
    ]);
    expect(look).toEqual([true, false, 'A2', 'A1:H1501']);
    expect(widths).toEqual([12, 32]);
  });

  test("Python's zip64 is read", () => {
    const script = `
import zipfile
zipfile.ZIP64_LIMIT = 10
source, out = zipfile.ZipFile(io.BytesIO(sys.stdin.buffer.read())), io.BytesIO()
with zipfile.ZipFile(out, 'w', zipfile.ZIP_DEFLATED) as copy:
    for name in source.namelist(): copy.writestr(name, source.read(name))
sys.stdout.buffer.write(out.getvalue())`;
    const bytes = python.run(script, jsonToXlsx([{ a: 1 }]));
    expect(bytes.includes('PK\x06\x06')).toBe(true);
    expect(xlsxToJson(bytes)).toEqual([{ a: 1 }]);
  });
});
