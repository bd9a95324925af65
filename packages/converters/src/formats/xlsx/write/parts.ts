import { escapeText } from '../escapes.js';
import { STYLES_XML } from './styles.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const NAMESPACE = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

export type NamedPart = [path: string, xml: string];

export interface WrittenSheet {
  name: string;
  /** Its header and rows, such as `A1:C9`, unless it has no columns. */
  range: string | undefined;
}

export const sheetPath = (at: number): string => `xl/worksheets/sheet${at + 1}.xml`;

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

/** The parts that come before the sheets. Programs that guess a file's type look for them in this order. */
export function openingParts(sheetCount: number): NamedPart[] {
  const paths = Array.from({ length: sheetCount }, (_, at) => sheetPath(at));
  const typed = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    typed('xl/workbook.xml', 'sheet.main'),
    typed('xl/styles.xml', 'styles'),
    ...paths.map((path) => typed(path, 'worksheet')),
  ];
  const sheets = paths.map((path) => ['worksheet', path.slice('xl/'.length)] as const);
  return [
    [
      '[Content_Types].xml',
      `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    ['xl/_rels/workbook.xml.rels', relationships([...sheets, ['styles', 'styles.xml']])],
    ['xl/styles.xml', `${DECLARATION}<styleSheet ${NAMESPACE}>${STYLES_XML}</styleSheet>`],
  ];
}

/** The list of sheets. It comes last, since it has the range of each filter. */
export function workbookPart(sheets: readonly WrittenSheet[]): NamedPart {
  const listed = sheets.map(
    ({ name }, at) => `<sheet name="${escapeText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const filters = sheets.flatMap(({ name, range }, at) => {
    if (range === undefined) return [];
    const cells = `'${escapeText(name.replaceAll("'", "''"))}'!${range.replace(/[A-Z]+|\d+/g, '$$$&')}`;
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${cells}</definedName>`;
  });
  const names = filters.length === 0 ? '' : `<definedNames>${filters.join('')}</definedNames>`;
  const content = `<bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets>${names}`;
  return [
    'xl/workbook.xml',
    `${DECLARATION}<workbook ${NAMESPACE} xmlns:r="${RELATIONSHIPS}">${content}</workbook>`,
  ];
}
