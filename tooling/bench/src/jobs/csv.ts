import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { csvFormat } from 'd3-dsv';
import { csvToJson, jsonToCsv } from 'dictkit';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';
import { repeatRows, table } from '../data.js';
import type { Contenders, Job } from '../job.js';

function readers(text: string): Contenders {
  return {
    dictkit: { run: () => csvToJson(text) },
    'csv-parse': { run: () => parse(text, { columns: true }) },
    papaparse: { run: () => Papa.parse(text, { header: true, skipEmptyLines: true }).data },
    udsv: { run: () => initParser(inferSchema(text)).stringObjs(text) },
  };
}

const FILES = ['zipcodes.csv', 'birdstrikes.csv'];

export const csvJobs: Job[] = [
  ...FILES.map<Job>((file) => ({
    title: `\`csvToJson\`, ${file}`,
    targets: { 'csv-parse': 4, papaparse: 1.5 },
    prepare: (scale) => readers(table(file, scale)),
  })),
  {
    title: '`csvToJson`, every cell quoted',
    targets: { 'csv-parse': 3, udsv: 0.8 },
    prepare(scale: number): Contenders {
      const quoted = stringify(parse(table('zipcodes.csv', 1)), { quoted: true, quoted_empty: true });
      return readers(repeatRows(quoted, scale));
    },
  },
  ...FILES.map<Job>((file) => ({
    title: `\`jsonToCsv\`, ${file}`,
    targets: { 'csv-stringify': 2, 'd3-dsv': 1 },
    prepare(scale: number): Contenders {
      const rows = csvToJson(table(file, scale));
      // Measuring the bytes makes a writer that only chained its pieces join them.
      const whole = (text: string): unknown => [Buffer.byteLength(text), text];
      return {
        dictkit: { run: () => whole(jsonToCsv(rows)) },
        'csv-stringify': { run: () => whole(stringify(rows, { header: true })) },
        'd3-dsv': { run: () => whole(`${csvFormat(rows)}\n`) },
      };
    },
  })),
];
