import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { csvToJson, jsonToCsv } from 'dictkit';
import { dataset } from '../data.js';
import { inScratchFolder } from '../measure.js';
import { judged, megabytes, printHeader, printRow, rounded } from '../report.js';
import { costs, DICTKIT, MAX_BYTES } from './costs.js';

const ROWS = 200_000;
const EXCELJS = [process.execPath, fileURLToPath(new URL('exceljs-peer.js', import.meta.url))];

/** Ten columns: four of numbers, four of text that repeats, and two of text that does not. */
function orders(): string {
  const places = csvToJson(dataset('zipcodes.csv'));
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const { zip_code = '', city, state, county } = places[at % places.length]!;
    const numbers = {
      id: at + 1,
      count: (at % 17) + 1,
      price: ((at * 37) % 9900) / 100 + 1,
      weight: (at % 999) + 1.5,
    };
    return {
      ...numbers,
      zip: `US-${zip_code}`,
      city,
      state,
      county,
      code: `A${at * 7}`,
      contact: `buyer${at}@example.com`,
    };
  });
  return jsonToCsv(rows.map((row) => ({ ...row, price: Number(row.price.toFixed(2)) })));
}

/** `dictkit convert` from a workbook to CSV and back, beside the streams of exceljs. */
export async function workbooks(): Promise<void> {
  if (spawnSync('time', ['--version']).error) {
    console.log('\nWorkbooks were not measured: install GNU time (`apt-get install time`).');
    return;
  }
  printHeader(
    'Workbooks',
    '200,000 rows by 10',
    'dictkit',
    'exceljs',
    'Ratio',
    'Memory',
    'Memory of exceljs',
  );
  await inScratchFolder((folder) => {
    const path = (name: string): string => join(folder, name);
    const convert = (from: string, to: string, ...flags: string[]): string[] => [
      ...DICTKIT,
      'convert',
      path(from),
      '-o',
      path(to),
      ...flags,
    ];
    function compare(title: string, ours: string[], from: string, to: string): void {
      const [own, peer] = costs([ours, [...EXCELJS, path(from), path(to)]], 3, folder);
      const ratio = peer!.seconds / own!.seconds;
      printRow(
        title,
        `${rounded(own!.seconds)} s`,
        `${rounded(peer!.seconds)} s`,
        judged(title, `${rounded(ratio)}×`, ratio >= 1, 1),
        judged(`${title}, memory`, megabytes(own!.bytes), own!.bytes < MAX_BYTES, megabytes(MAX_BYTES)),
        megabytes(peer!.bytes),
      );
    }

    const text = orders();
    writeFileSync(path('in.csv'), text);
    compare('CSV to a workbook', convert('in.csv', 'ours.xlsx', '--types', 'auto'), 'in.csv', 'peer.xlsx');
    // Both read the workbook of exceljs, which has shared strings as those of Excel do.
    compare('A workbook to CSV', convert('peer.xlsx', 'ours.csv'), 'peer.xlsx', 'peer.csv');
    costs([convert('ours.xlsx', 'back.csv')], 1, folder);
    for (const name of ['ours.csv', 'peer.csv', 'back.csv']) {
      if (readFileSync(path(name), 'utf8') !== text)
        throw new Error(`${name} is not the table that was written.`);
    }
  });
}
