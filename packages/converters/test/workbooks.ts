import { strToU8, zipSync } from 'fflate';
import { xlsxToJson } from '../src/xlsx.js';
import { outcomeOf } from './outcome.js';

const relation = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/>`;

interface Contents {
  /** The XML inside `worksheet`, by name. A name that starts with a dot is hidden. */
  sheets: Record<string, string>;
  /** The XML inside each `si`. */
  strings?: string[];
  /** The format code, or built-in id, of the styles from 1 on. */
  formats?: (string | number)[];
  is1904?: boolean;
  /** Parts to add, to replace or, with `undefined`, to leave out. */
  parts?: Record<string, string | Uint8Array | undefined>;
  level?: 0 | 6;
}

/** A workbook with exactly this XML in it. */
export function workbook({
  sheets,
  strings = [],
  formats = [],
  is1904,
  parts,
  level = 6,
}: Contents): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) => `<sheet name="${name}" r:id="s${at}"${name[0] === '.' ? ' state="veryHidden"' : ''}/>`,
  );
  const codes = formats.map((code, at) =>
    typeof code === 'string'
      ? `<numFmt numFmtId="${200 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`
      : '',
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`);
  const relations = [
    ...names.map((_, at) => relation(`s${at}`, 'worksheet', `/xl/sheet${at}.xml`)),
    relation('a', 'styles', 'styles.xml'),
    relation('b', 'sharedStrings', '../xl/Strings.xml'),
  ];
  const all = {
    ...Object.fromEntries(
      names.map((name, at) => [`xl/sheet${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${is1904 ?? 0}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    ...parts,
  };
  const files = Object.entries(all).flatMap(([name, content]) =>
    content === undefined ? [] : [[name, typeof content === 'string' ? strToU8(content) : content]],
  );
  return zipSync(Object.fromEntries(files), { level, mtime: '2026-01-05' });
}

export const textCell = (text: string, reference = '') =>
  `<c${reference && ` r="${reference}"`} t="inlineStr"><is><t>${text}</t></is></c>`;

/** `sheetData` of rows from 1, whose cells are text or numbers. */
export function sheetData(...rows: (string | number | null)[][]): string {
  const cell = (value, reference) =>
    value === null
      ? ''
      : typeof value === 'string'
        ? textCell(value, reference)
        : `<c r="${reference}"><v>${value}</v></c>`;
  const xml = rows.map(
    (cells, at) =>
      `<row r="${at + 1}">${cells.map((value, column) => cell(value, `${'ABCDEF'[column]}${at + 1}`)).join('')}</row>`,
  );
  return `<sheetData>${xml.join('')}</sheetData>`;
}

export const readWorkbook = (bytes: Uint8Array, options = {}) =>
  outcomeOf((watched) => xlsxToJson(bytes, { ...options, ...watched }));
