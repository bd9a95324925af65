// Converts between a workbook and CSV with exceljs's streams: `node exceljs-peer.js INPUT OUTPUT`.
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify';
import exceljs from 'exceljs';

const [input, output] = process.argv.slice(2) as [string, string];

async function* sheetRows(): AsyncGenerator<unknown[]> {
  // Without the styles, it would not know dates from numbers.
  for await (const sheet of new exceljs.stream.xlsx.WorkbookReader(input, {
    styles: 'cache',
    sharedStrings: 'cache',
  })) {
    for await (const row of sheet) yield (row.values as unknown[]).slice(1);
  }
}

async function writeWorkbook(): Promise<void> {
  const workbook = new exceljs.stream.xlsx.WorkbookWriter({ filename: output, useSharedStrings: true });
  const sheet = workbook.addWorksheet('Sheet1');
  for await (const cells of createReadStream(input).pipe(parse()) as AsyncIterable<string[]>) {
    sheet.addRow(cells.map((cell) => (/^-?[1-9][\d.]*$/.test(cell) ? Number(cell) : cell))).commit();
  }
  await workbook.commit();
}

await (input.endsWith('.xlsx')
  ? pipeline(sheetRows(), stringify(), createWriteStream(output))
  : writeWorkbook());
