import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { fromCodeUnits } from '../../../text/bytes.js';
import type { Reading } from './byte-reading.js';

const SAVE_AS = 'Open it in a spreadsheet program, and save it as .xlsx.';
const HEAD_LENGTH = 65_536;

export function damaged(cause: string, line?: number): ConvertError {
  const message = `The workbook is damaged: ${cause}. Get a new copy, or let Excel repair it.`;
  return new ConvertError('BAD_WORKBOOK', message, { line });
}

export function encrypted(): ConvertError {
  return new ConvertError(
    'ENCRYPTED',
    'The workbook is encrypted with a password. Open it, and save a copy without one.',
  );
}

export function unsupported(what: string, remedy = SAVE_AS): ConvertError {
  return new ConvertError('UNSUPPORTED_FORMAT', `The input is ${what}, which is not supported. ${remedy}`);
}

/** The older container of Office holds either an `.xls` or an encrypted `.xlsx`. The names of its streams tell which. */
function* oldContainer(head: Uint8Array): Reading<ConvertError> {
  let names = fromCodeUnits(head);
  if (head.length >= 512) {
    const view = new DataView(head.buffer, head.byteOffset);
    const sectorLength = view.getUint16(30, true) === 12 ? 4096 : 512;
    names += fromCodeUnits(yield { start: (view.getUint32(48, true) + 1) * sectorLength, length: 4096 });
  }
  const isEncrypted = /EncryptedPackage|EncryptionInfo/.test(names.replaceAll('\0', ''));
  return isEncrypted ? encrypted() : unsupported('an Excel 97-2003 workbook (.xls)');
}

/** Says what a file is that has no zip directory. */
export function* notAZip(): Reading<ConvertError> {
  const head = yield { start: 0, length: HEAD_LENGTH };
  const start = fromCodeUnits(head.subarray(0, 4));
  if (start === '\xd0\xcf\x11\xe0') return yield* oldContainer(head);
  if ('PK\x03\x04'.startsWith(start)) {
    const state =
      head.length === 0 ? 'empty' : 'cut off or damaged: the list of its parts, at its end, cannot be read';
    return new ConvertError(
      'BAD_WORKBOOK',
      `The input is an Excel workbook that is ${state}. Get a new copy.`,
    );
  }
  const message = say`The input is not an Excel workbook (.xlsx). If it is text, such as CSV, name its format with ${setting('from')}.`;
  return new ConvertError('UNSUPPORTED_FORMAT', message);
}
