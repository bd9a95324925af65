import { ConvertError } from '../../core/convert-error.js';
import { resolveLimits } from '../../core/limits.js';
import { say, setting } from '../../core/message.js';
import type { Input, ReadOptions } from '../../core/options.js';
import { quote } from '../../core/quote.js';
import { ReadContext } from '../../core/read-context.js';
import { passTo, type ConvertWarning, type Warn } from '../../core/warnings.js';
import { parseJson } from '../../formats/json/index.js';
import type {
  ReadRecordsOptions,
  RecordBatch,
  RecordFormat,
  RecordSource,
  RecordStream,
} from '../../streams/index.js';
import { owning } from '../../streams/close-source.js';
import { startBatches } from '../../streams/read-batches.js';
import { decodeInput } from '../../text/decode-input.js';
import { xmlToJson } from '../../formats/xml/index.js';
import { chunksOf, gather } from './chunks.js';
import { holdsDocuments, isTable } from '../formats.js';
import { csvReadOptions, xmlReadOptions } from './reader-options.js';
import { recognise, type Recognised } from './recognise.js';
import type { DataSource, SourceDetected, SourceSettings } from '../settings.js';

/** The columns of a table, in the file's order. */
export interface Header {
  columns: string[];
  /** Whether no row can have another column. An unnamed last one is listed only once it has a value. */
  isComplete: boolean;
}

/** A source whose format is known. It can be read several times, and gives each warning once. */
export class SourceReader {
  readonly format: RecordFormat;
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  readonly isList: boolean;
  /** Whether XML attributes are named `@name`, so that they can be written as attributes again. */
  marksAttributes = false;

  readonly #source: DataSource;
  readonly #settings: SourceSettings;
  readonly #warn: Warn;
  /** That of the latest reading. */
  #context: ReadContext | undefined;
  #header: Header | undefined;
  #announced: { records?: string } | undefined;

  private constructor(source: DataSource, settings: SourceSettings, warn: Warn, recognised: Recognised) {
    this.format = recognised.format;
    this.isList = recognised.isList;
    this.#source = source;
    this.#settings = settings;
    this.#warn = warn;
  }

  static async open(source: DataSource, settings: SourceSettings, warn: Warn): Promise<SourceReader> {
    return new SourceReader(source, settings, warn, await recognise(source, settings, warn));
  }

  /** What has been found so far. The encoding may change up to the first byte that is not ASCII. */
  get detected(): SourceDetected {
    return { format: this.format, ...this.#context?.detected, ...this.#announced };
  }

  /** Tells `onDetect` what was found, and where the rows are. Only the first call does anything. */
  announce(records?: string): void {
    if (this.#announced) return;
    this.#announced = records === undefined ? {} : { records };
    this.#settings.onDetect?.(this.detected);
  }

  /** The header, if this is a table. The first call reads it, and so must come before the last reading. */
  async header(): Promise<Header | undefined> {
    return isTable(this.format) ? (this.#header ??= await this.#readHeader()) : undefined;
  }

  /** Streams the rows of a list, or the XML elements at `records`. */
  batches(again: boolean, records?: string): RecordStream<RecordBatch> {
    return this.#stream(chunksOf(this.#source, again), { records });
  }

  /** Reads everything into one value. Rows become a list. `forRows` says that `records` could avoid this. */
  async document({ forRows = false } = {}): Promise<unknown> {
    await this.header();
    const input = await this.#wholeInput(forRows && this.format === 'xml');
    if (holdsDocuments(this.format)) return this.#parse(input);
    const rows: unknown[][] = [];
    for await (const { records } of this.#stream([input])) rows.push(records);
    return rows.flat();
  }

  /** The text is decoded here so that its encoding is known even if it then fails to parse. */
  #parse(input: Input): unknown {
    const options = this.#options();
    const xml = this.format === 'xml';
    this.#context = new ReadContext(options);
    const text = decodeInput(input, this.#context, { encoding: options.encoding, xml });
    return xml ? xmlToJson(text, options) : parseJson(text, options);
  }

  #stream(chunks: RecordSource, more?: ReadOptions & { records?: string }): RecordStream<RecordBatch> {
    const options = { ...this.#options(), format: this.format, ...more } as ReadRecordsOptions;
    return owning(chunks, () => {
      this.#context = new ReadContext(options);
      return startBatches(chunks, options, this.#context);
    });
  }

  async #readHeader(): Promise<Header> {
    // Warnings are passed on afterwards. If `onWarning` threw inside a stream that is dropped, nobody would see it.
    const warnings: ConvertWarning[] = [];
    const onWarning = (warning: ConvertWarning): unknown => warnings.push(warning);
    const batches = this.#stream(chunksOf(this.#source, true), { onWarning });
    try {
      await batches.next();
      await batches.return();
    } finally {
      warnings.forEach(passTo(this.#warn));
    }
    const { detected, hasSpareColumns } = this.#context!;
    const { columns = [] } = detected;
    const isTabAssumed = this.format === 'tsv' && this.#settings.delimiter === undefined;
    if (isTabAssumed && columns.length === 1 && /[,;|]/.test(columns[0]!)) {
      const message = say`The header ${quote(columns[0]!)} has no tab, so one column was read. If there are more, set ${setting('delimiter')}.`;
      this.#warn('DELIMITER_GUESSED', message);
    }
    return { columns, isComplete: !hasSpareColumns };
  }

  #options(): ReadOptions {
    const { encoding, limits } = this.#settings;
    const onWarning = (warning: ConvertWarning): void => {
      // In a JSON document a wrong path is an error, so it is one in streamed XML too.
      if (warning.code === 'RECORDS_NOT_FOUND') throw new ConvertError(warning.code, warning.parts!);
      passTo(this.#warn)(warning);
    };
    return { encoding, limits, onWarning, ...this.#formatOptions() };
  }

  #formatOptions(): object {
    if (this.format === 'xml') return xmlReadOptions(this.#settings, this.marksAttributes);
    return isTable(this.format) ? csvReadOptions(this.#settings) : { wonky: 'auto' };
  }

  async #wholeInput(couldStream: boolean): Promise<Input> {
    const { maxInputBytes } = resolveLimits(this.#settings.limits);
    const input = await gather(chunksOf(this.#source, false), maxInputBytes + 1);
    if (input.length <= maxInputBytes) return input;
    const size = maxInputBytes.toLocaleString('en-US');
    const remedy = couldStream
      ? say`Name its rows with ${setting('records')} to stream them, or raise`
      : 'Raise';
    throw new ConvertError(
      'LIMIT',
      say`The input must be read whole, and is larger than ${size} bytes. ${remedy} ${setting('limits.maxInputBytes')}.`,
    );
  }
}
