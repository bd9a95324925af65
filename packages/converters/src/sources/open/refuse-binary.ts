import { ConvertError } from '../../core/convert-error.js';
import { fromCodeUnits } from '../../text/bytes.js';
import { supportedFormats, unsupportedName } from './format-of-name.js';

const UNPACK = 'Unpack it first.';
const SAVE_AS = 'Open it in a spreadsheet program, and save it as .xlsx or CSV.';
const EXPORT = 'Export its data as CSV first.';

/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [start: RegExp, what: string, remedy?: string])[] = [
  [/^PK\x03\x04.*opendocument\.spreadsheet/s, 'an OpenDocument spreadsheet (.ods)', SAVE_AS],
  [/^PK\x03\x04.*word\//s, 'a Word document (.docx)'],
  [/^PK(\x03\x04|\x05\x06)/, 'a zip archive', UNPACK],
  [/^\xd0\xcf\x11\xe0/, 'an Excel or Office file (.xls, .doc)', SAVE_AS],
  [/^SQLite format 3\0/, 'an SQLite database', EXPORT],
  [/^PAR1\x15/, 'a Parquet file', EXPORT],
  [/^ARROW1\0/, 'an Arrow file', EXPORT],
  [/^Obj\x01/, 'an Avro file', EXPORT],
  [/^%PDF-\d/, 'a PDF document'],
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^\x1f\x8b/, 'gzip data', UNPACK],
  [/^BZh\d1AY&SY/, 'bzip2 data', UNPACK],
  [/^\xfd7zXZ\0/, 'xz data', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard data', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^.{257}ustar( {2})?\0/s, 'a tar archive', UNPACK],
];

// Tabs, line ends, form feeds and terminal escapes occur in text, so they do not count.
const CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

/** A tenth of random bytes are control characters. Text may hold a few, or use one as its delimiter. */
function looksBinary(text: string): boolean {
  const controls = text.match(CONTROLS)?.length ?? 0;
  return controls > 1 && controls > text.length / 20 && /[\0\ufffd]/.test(text);
}

/** Throws if the start of an input, given as `bytes` and as `text`, is not text in any encoding. */
export function refuseBinary(bytes: Uint8Array, text: string, fileName = ''): void {
  const head = fromCodeUnits(bytes);
  const [, signed, remedy] = SIGNATURES.find(([start]) => start.test(head)) ?? [];
  if (signed === undefined && !looksBinary(text)) return;
  // Many formats are zip archives inside, so the name may know more than the bytes.
  const named = unsupportedName(fileName);
  const useName =
    named !== undefined && named !== 'an archive' && (signed ?? 'a zip archive') === 'a zip archive';
  const what = useName ? named : (signed ?? 'a binary file');
  const advice = useName || remedy === undefined ? supportedFormats() : remedy;
  throw new ConvertError('UNSUPPORTED_FORMAT', `The input is ${what}, which is not supported. ${advice}`);
}
