import { Zip, ZipDeflate } from 'fflate/browser';
import { ConvertError } from '../../../core/convert-error.js';
import { joinBytes } from '../../../text/bytes.js';
import { openingParts, sheetPath, workbookPart, type NamedPart, type WrittenSheet } from './parts.js';

/** XML is packed in pieces of this length, so the bytes do not depend on how the rows came. */
const PIECE_LENGTH = 65_536;
/** fflate writes no zip64, and Excel opens few workbooks that need it. */
const MAX_BYTES = 0xffff_0000;
/** Higher levels take twice as long, for a tenth less. */
const LEVEL = 1;

/** Packs the XML of sheets, one after another, into the bytes of a workbook. */
export class WorkbookWriter {
  readonly #zip: Zip;
  readonly #sheets: WrittenSheet[] = [];
  readonly #encoder = new TextEncoder();
  #packed: Uint8Array[] = [];
  #part: ZipDeflate | undefined;
  #xml = '';
  #size = 0;

  constructor(sheetCount: number) {
    this.#zip = new Zip((error, bytes) => {
      if (error) throw error;
      this.#packed.push(bytes);
    });
    for (const part of openingParts(sheetCount)) this.#addWhole(part);
  }

  /** Adds to the XML of the current sheet. */
  write(xml: string): void {
    this.#xml += xml;
    if (this.#xml.length >= PIECE_LENGTH) this.#pack(false);
  }

  endSheet(sheet: WrittenSheet): void {
    this.#pack(true);
    this.#sheets.push(sheet);
  }

  end(): void {
    this.#addWhole(workbookPart(this.#sheets));
    this.#zip.end();
  }

  /** The bytes that are ready, if there are any. */
  take(): Uint8Array | undefined {
    if (this.#packed.length === 0) return undefined;
    const bytes = joinBytes(this.#packed);
    this.#packed = [];
    return bytes;
  }

  #addWhole([path, xml]: NamedPart): void {
    this.#xml = xml;
    this.#pack(true, path);
  }

  #pack(isLast: boolean, path = sheetPath(this.#sheets.length)): void {
    if (this.#part === undefined) {
      this.#part = new ZipDeflate(path, { level: LEVEL });
      // Zip has local times. A fixed one gives the same bytes on any day and in any zone.
      this.#part.mtime = new Date(2000, 0, 1, 12);
      this.#zip.add(this.#part);
    }
    const bytes = this.#encoder.encode(this.#xml);
    this.#xml = '';
    this.#size += bytes.length;
    if (this.#size > MAX_BYTES) {
      throw new ConvertError(
        'BAD_VALUE',
        'The rows make more than 4 GB of XML, which is too much for a workbook. Split them, or write CSV.',
      );
    }
    this.#part.push(bytes, isLast);
    if (isLast) this.#part = undefined;
  }
}
