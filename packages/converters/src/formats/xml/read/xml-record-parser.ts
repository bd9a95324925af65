import { limitError, type Limits } from '../../../core/limits.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import type { XmlRecordsOptions } from '../options.js';
import type { Attributes } from './attributes.js';
import { detach } from '../../../text/detach.js';
import type { XmlHandler } from './handler.js';
import { RecordsPath } from './records-path.js';
import { Scanner, SLICE_LENGTH } from './scanner.js';
import { resolveShape } from './shape-settings.js';
import { Shaper } from './shaper.js';

export type XmlRowsOptions = XmlRecordsOptions & {
  /** Whether each element is emitted as a `KeyedRow`, with its tag. Only a source asks for that. */
  withTags?: boolean | undefined;
};

/** Makes a parser that emits each element at the `records` path, shaped as `xmlToJson` shapes it. */
export function createXmlParser(options: XmlRowsOptions, context: ReadContext, emit: Emit): XmlRecordParser {
  return new XmlRecordParser(options, context, emit);
}

class XmlRecordParser implements RecordParser, XmlHandler {
  readonly #context: ReadContext;
  readonly #limits: Readonly<Limits>;
  readonly #path: RecordsPath;
  readonly #shaper: Shaper;
  readonly #scanner: Scanner;
  /** The open elements of the current record; 0 between records. */
  #depth = 0;
  #start = { offset: 0, line: 1 };

  constructor(options: XmlRowsOptions, context: ReadContext, emit: Emit) {
    const settings = resolveShape(options);
    this.#context = context;
    this.#limits = context.limits;
    this.#path = new RecordsPath(options.records, settings.stripNamespaces);
    this.#scanner = new Scanner(context, this);
    this.#shaper = new Shaper(settings, context.warn, (record, tag, line) => {
      context.announce();
      emit(options.withTags ? [tag, record] : record, line);
    });
  }

  write(text: string): void {
    const scanner = this.#scanner;
    for (let start = 0; start < text.length; start += SLICE_LENGTH) {
      scanner.feed(text.slice(start, start + SLICE_LENGTH));
      if (this.#depth > 0) this.#checkLength(this.#start, scanner.chunkPosition);
      // Between records, the scanner holds at most what follows the last `<`. The slack lets an
      // ordinary comment through when the limit is small.
      else this.#checkLength(scanner.mark, scanner.chunkPosition - SLICE_LENGTH);
    }
  }

  end(): void {
    this.#scanner.finish();
    this.conclude();
  }

  /** Ends a reading, also one in which another scanner called the handler's methods. */
  conclude(): void {
    this.#context.announce();
    const miss = this.#path.explainMiss();
    if (miss !== undefined) this.#context.warn('RECORDS_NOT_FOUND', miss);
  }

  open(name: string, attributes: Attributes | undefined, line: number): void {
    if (this.#depth === 0) {
      if (!this.#path.enter(name)) return;
      this.#start = { offset: this.#scanner.mark.offset, line };
    }
    this.#depth++;
    this.#shaper.open(name, attributes?.map(detach), line);
  }

  isPassingOver(): boolean {
    return this.#depth === 0;
  }

  text(text: string): void {
    if (this.#depth > 0) this.#shaper.text(detach(text));
  }

  close(): void {
    if (this.#depth === 1) this.#checkLength(this.#start, this.#scanner.position);
    if (this.#depth <= 1) this.#path.leave();
    if (this.#depth === 0) return;
    this.#depth--;
    this.#shaper.close();
  }

  #checkLength({ offset, line }: { offset: number; line: number }, end: number): void {
    if (end - offset > this.#limits.maxRecordChars)
      throw limitError('maxRecordChars', this.#limits, { line });
  }
}
