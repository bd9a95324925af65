import { readRecords, xmlToJson } from 'dictkit';
import { XMLParser } from 'fast-xml-parser';
import { parse, simplify, type TNode } from 'txml';
import { flat, xmlRows, type Row } from '../data.js';
import type { Contender, Contenders, Job } from '../job.js';

const CHUNK = 65_536;

const document = (scale: number): string => flat(`<rows>\n${xmlRows().repeat(scale)}</rows>\n`);

interface Rows {
  rows: { row: (Row & { _attributes?: Row })[] };
}

const rowsOf = ({ rows }: Rows): Row[] =>
  rows.row.map(({ _attributes, ...row }) => ({ ...row, ..._attributes }));

function peers(text: string): Record<string, Contender> {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', parseTagValue: false });
  return {
    'fast-xml-parser': { run: () => parser.parse(text, true), normalise: rowsOf },
    txml: { run: () => simplify(parse(text, { decodeEntities: true }) as TNode[]), normalise: rowsOf },
  };
}

export const xmlJobs: Job[] = [
  {
    title: '`xmlToJson`',
    targets: { 'fast-xml-parser': 2.5 },
    prepare(scale: number): Contenders {
      const text = document(scale);
      return {
        dictkit: { run: () => xmlToJson(text, { compact: true }), normalise: rowsOf },
        ...peers(text),
      };
    },
  },
  {
    title: '`readRecords`, XML',
    targets: { 'fast-xml-parser': 3, txml: 1.2 },
    prepare(scale: number): Contenders {
      const text = document(scale);
      function* chunks(): Generator<string> {
        for (let at = 0; at < text.length; at += CHUNK) yield text.slice(at, at + CHUNK);
      }
      async function run(): Promise<unknown[]> {
        const rows = [];
        for await (const row of readRecords(chunks(), {
          format: 'xml',
          records: 'rows.row',
          compact: true,
        })) {
          rows.push(row);
        }
        return rows;
      }
      return { dictkit: { run }, ...peers(text) };
    },
  },
];
