import { ConvertError } from '../core/convert-error.js';
import { resolveLimits } from '../core/limits.js';
import type { Detected, Input, ReadOptions } from '../core/options.js';
import { quote } from '../core/quote.js';
import type { ConvertWarning, Warn } from '../core/warnings.js';
import { parseJson } from '../json/index.js';
import {
  readBatches,
  type ReadRecordsOptions,
  type RecordBatch,
  type RecordFormat,
  type RecordStream,
} from '../streams/index.js';
import { xmlToJson } from '../xml/index.js';
import { chunksOf, gather } from './chunks.js';
import { isTable } from './formats.js';
import { csvReadOptions, xmlReadOptions } from './reader-options.js';
import { recognise, type Recognised } from './recognise.js';
import type { DataSource, SourceDetected, SourceSettings } from './settings.js';

/** A source whose format is known. It can be read several times, and gives each warning once. */
export class SourceReader {
  readonly format: RecordFormat;
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  readonly isList: boolean;
  /** The columns of a table, in the file's order. */
  header: string[] | undefined;
  /** Whether XML attributes are named `@name`, so that they can be written as attributes again. */
  marksAttributes = false;

  readonly #source: DataSource;
  readonly #settings: SourceSettings;
  readonly #common: ReadOptions;
  #detected: Detected = {};
  #announced = false;

  private constructor(source: DataSource, settings: SourceSettings, warn: Warn, recognised: Recognised) {
    this.format = recognised.format;
    this.isList = recognised.isList;
    this.#source = source;
    this.#settings = settings;
    this.#common = {
      encoding: settings.encoding,
      limits: settings.limits,
      onWarning({ code, message, line }) {
        // In a JSON document a wrong path is an error, so it is one in streamed XML too.
        if (code === 'RECORDS_NOT_FOUND') throw new ConvertError(code, message);
        warn(code, message, line);
      },
      onDetect: (detected) => (this.#detected = detected),
    };
  }

  static async open(source: DataSource, settings: SourceSettings, warn: Warn): Promise<SourceReader> {
    const reader = new SourceReader(source, settings, warn, await recognise(source, settings, warn));
    if (isTable(reader.format)) reader.header = await reader.#readHeader(warn);
    return reader;
  }

  /** Tells `onDetect` what was found, and where the rows are. Only the first call does anything. */
  announce(records?: string): void {
    if (this.#announced) return;
    this.#announced = true;
    const detected: SourceDetected = { format: this.format, ...this.#detected };
    this.#settings.onDetect?.(records === undefined ? detected : { ...detected, records });
  }

  /** Streams the rows of a list, or the XML elements at `records`. */
  batches(again: boolean, records?: string): RecordStream<RecordBatch> {
    return this.#stream(again, { records });
  }

  /** Reads everything into one value. Rows become a list. `forRows` says that `records` could avoid this. */
  async document({ forRows = false } = {}): Promise<unknown> {
    const input = await this.#wholeInput(forRows && this.format === 'xml');
    const options = { ...this.#common, ...this.#formatOptions() };
    if (this.format === 'xml') return xmlToJson(input, options);
    if (this.format === 'json') return parseJson(input, options);
    const rows: unknown[][] = [];
    const batches = readBatches([input], { ...options, format: this.format } as ReadRecordsOptions);
    for await (const { records } of batches) rows.push(records);
    return rows.flat();
  }

  #stream(again: boolean, more: ReadOptions & { records?: string }): RecordStream<RecordBatch> {
    const options = { ...this.#common, ...this.#formatOptions(), format: this.format, ...more };
    return readBatches(chunksOf(this.#source, again), options as ReadRecordsOptions);
  }

  async #readHeader(warn: Warn): Promise<string[]> {
    // Warnings are passed on afterwards. If `onWarning` threw inside a stream that is dropped, nobody would see it.
    const warnings: ConvertWarning[] = [];
    const batches = this.#stream(true, { onWarning: (warning) => warnings.push(warning) });
    try {
      await batches.next();
      await batches.return();
    } finally {
      for (const { code, message, line } of warnings) warn(code, message, line);
    }
    const { columns = [] } = this.#detected;
    const isTabAssumed = this.format === 'tsv' && this.#settings.delimiter === undefined;
    if (isTabAssumed && columns.length === 1 && /[,;|]/.test(columns[0]!)) {
      const message = `The header ${quote(columns[0]!)} has no tab, so one column was read. If there are more, set \`delimiter\`.`;
      warn('DELIMITER_GUESSED', message);
    }
    return columns;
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
    const remedy = couldStream ? 'Name its rows with `records` to stream them, or raise' : 'Raise';
    throw new ConvertError(
      'LIMIT',
      `The input must be read whole, and is larger than ${size} bytes. ${remedy} \`limits.maxInputBytes\`.`,
    );
  }
}
