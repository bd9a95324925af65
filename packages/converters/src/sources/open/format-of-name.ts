import { ConvertError } from '../../core/convert-error.js';
import { formatByExtension } from '../../formats/find-format.js';
import { FORMATS, type FormatName } from '../../formats/index.js';
import { listToStringList } from '../../formats/json/list-to-string-list.js';

export function supportedFormats(): string {
  return `The formats are ${listToStringList(FORMATS.filter(({ read }) => read).map(({ title }) => title))}.`;
}

const UNSUPPORTED: readonly (readonly [extensions: RegExp, what: string])[] = [
  [/\.xls$/i, 'an Excel 97-2003 workbook (.xls)'],
  [/\.xlsb$/i, 'a binary Excel workbook (.xlsb)'],
  [/\.(ods|numbers)$/i, 'a spreadsheet'],
  [/\.ini$/i, 'an INI file'],
  [/\.html?$/i, 'HTML'],
  [/\.sql$/i, 'SQL'],
  [/\.(docx?|odt|rtf)$/i, 'a word processor document'],
  [/\.pdf$/i, 'a PDF document'],
  [/\.parquet$/i, 'a Parquet file'],
  [/\.(arrow|feather)$/i, 'an Arrow file'],
  [/\.avro$/i, 'an Avro file'],
  [/\.sqlite3?$/i, 'an SQLite database'],
  [/\.(zip|tar|tgz|7z|rar|bz2|xz|zst)$/i, 'an archive'],
];

/** What a file is, by its name, if that is a known format which is not supported. */
export function unsupportedName(fileName: string): string | undefined {
  const name = fileName.replace(/\.gz$/i, '');
  return UNSUPPORTED.find(([extensions]) => extensions.test(name))?.[1];
}

/**
 * Gives the format that a file's extension names, in any letter case and before a `.gz`. A known
 * format that is not supported is an `UNSUPPORTED_FORMAT` error.
 *
 * @example
 * formatOfName('Export.CSV.gz'); // 'csv'
 * formatOfName('notes.txt'); // undefined
 */
export function formatOfName(fileName: string): FormatName | undefined {
  const what = unsupportedName(fileName);
  if (what === undefined) return formatByExtension(FORMATS, fileName)?.name;
  throw new ConvertError(
    'UNSUPPORTED_FORMAT',
    `The name says that this is ${what}, which is not supported. ${supportedFormats()}`,
  );
}

/** The same for an input, whose format must be one that can be read. */
export function formatOfInputName(fileName: string): FormatName | undefined {
  const name = formatOfName(fileName);
  const format = FORMATS.find((each) => each.name === name);
  if (format === undefined || format.read) return name;
  throw new ConvertError(
    'UNSUPPORTED_FORMAT',
    `The name says that this is ${format.title}, which can be written but not read. ${supportedFormats()}`,
  );
}
