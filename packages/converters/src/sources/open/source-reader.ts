import type { PathStep } from '@dictkit/dict-manip';
import { resolveFlag } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import type { DocumentVisitor } from '../../core/document-visitor.js';
import type { Format, FormatReader, ReadRequest, RowsRequest } from '../../core/format.js';
import { resolveLimits, type Limits } from '../../core/limits.js';
import { MemoryBudget, recordCharsIn } from '../../core/memory-budget.js';
import { ReadContext } from '../../core/read-context.js';
import type { DataSource, RecordBatch, RecordStream } from '../../core/records.js';
import type { RowCopy } from '../../core/row-copy.js';
import { createNote, passTo, type ConvertWarning, type Note, type Warn } from '../../core/warnings.js';
import type { FormatName } from '../../formats/index.js';
import type { SourceDetected, SourceSettings } from '../settings.js';
import { wholeInput, wholeRows } from './read-whole.js';
import { recognise, type Recognised } from './recognise.js';

/** The columns of a table, in the file's order. */
export interface Header {
  columns: string[];
  /** Whether no row can have another column. An unnamed last one is listed only once it has a value. */
  isComplete: boolean;
  /** Those that the input stores as dates. */
  dateColumns: string[];
}

/** A source whose format is known. It can be read several times, and gives each warning once. */
export class SourceReader {
  readonly format: Format<FormatName>;
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  readonly isList: boolean;
  /** Whether the values will be written in this format again, so that XML attributes stay attributes. */
  isRoundTrip = false;
  /** Whether a number whose digits would change is given as an `ExactNumber`. */
  isExact: boolean;
  /** The types that a table gives its own columns. */
  columnTypes: SourceSettings['types'];
  /** What is made of the values: output that holds this, a summary, or the rows of a table one by one. */
  purpose: Format['holds'] | 'summary' | 'rows of a table' = 'document';
  readonly warn: Warn;
  readonly note: Note;

  readonly #source: DataSource;
  readonly #reader: FormatReader;
  readonly #settings: SourceSettings;
  /** That of the latest reading. */
  #context: ReadContext | undefined;
  #header: Header | undefined;
  #announced: { records?: string } | undefined;

  private constructor(
    source: DataSource,
    settings: SourceSettings,
    warn: Warn,
    recognised: Recognised,
    reader: FormatReader,
  ) {
    this.format = recognised.format;
    this.isList = recognised.isList;
    this.isExact = resolveFlag('exact', settings.exact);
    this.columnTypes = settings.types;
    this.note = createNote(settings.onNote);
    this.#source = source;
    this.#reader = reader;
    this.#settings = settings;
    this.warn = warn;
  }

  static async open(source: DataSource, settings: SourceSettings, warn: Warn): Promise<SourceReader> {
    const recognised = await recognise(source, settings, warn);
    return new SourceReader(source, settings, warn, recognised, await recognised.format.read!.load());
  }

  /** Whether a value is either its text, or a dict that has it under `text`. */
  get hasElements(): boolean {
    return this.#reader.hasElements ?? false;
  }

  get isForTable(): boolean {
    return this.purpose !== 'document' && this.purpose !== 'records';
  }

  /** What has been found so far. The encoding may change up to the first byte that is not ASCII. */
  get detected(): SourceDetected {
    return { format: this.format.name, ...this.#context?.detected, ...this.#announced };
  }

  /** The rows of each table that the latest reading passed over, by its number. */
  get otherTables(): ReadonlyMap<number, number> {
    return this.#context?.otherTables ?? new Map();
  }

  /** Tells `onDetect` what was found, and where the rows are. Only the first call does anything. */
  announce(records?: string): void {
    if (this.#announced) return;
    this.#announced = records === undefined ? {} : { records };
    this.#settings.onDetect?.(this.detected);
  }

  /** The header, if this is a table. The first call reads it, and so must come before the last reading. */
  async header(): Promise<Header | undefined> {
    return this.format.holds === 'table' ? (this.#header ??= await this.#readHeader()) : undefined;
  }

  /** Whether the rows at this path of a document can be streamed, and if need be, with their keys. */
  streamsAt(path: readonly PathStep[], withKeys: boolean): boolean {
    return this.#reader.streamsAt?.(path, withKeys) ?? false;
  }

  /** Streams the rows of a list. */
  batches(again: boolean, copy?: RowCopy): RecordStream<RecordBatch> {
    return this.#reader.rows!(this.#source, { ...this.#request(), again, copy }, this.#startReading());
  }

  /** Streams the rows at a path of a document. */
  batchesAt(
    again: boolean,
    at: Pick<RowsRequest<unknown>, 'records' | 'withKeys'>,
  ): RecordStream<RecordBatch> {
    const context = this.#startReading(this.#onWarning, this.#limitsInDocument());
    return this.#reader.rows!(this.#source, { ...this.#request(), again, ...at }, context);
  }

  /** Streams the rows of a list, perhaps without those that tell nothing new of its columns. */
  newForms(): RecordStream<RecordBatch> {
    const request = { ...this.#request(), again: true, onlyNewForms: true };
    return this.#reader.rows!(this.#source, request, this.#startReading());
  }

  get canWalk(): boolean {
    return this.#reader.walk !== undefined;
  }

  /**
   * Tells `visitor` of a document, until `isEnough` holds. It gives no warning, since a later reading has those
   * that concern the rows. The result says whether the visitor has heard of all that such a reading finds.
   */
  async walk(visitor: DocumentVisitor, isEnough: () => boolean): Promise<boolean> {
    let isComplete = true;
    const context = this.#startReading(({ code }) => {
      // The visitor has heard only of the key's last value.
      if (code === 'REPEATED_KEY') isComplete = false;
    }, this.#limitsInDocument());
    const steps = this.#reader.walk!(this.#source, this.#request(), context, visitor);
    while (!(await steps.next()).done) {
      if (!isEnough()) continue;
      await steps.return();
      return false;
    }
    return isComplete;
  }

  /** Reads everything into one value. Rows become a list. `forRows` says that `records` could avoid this. */
  async document({
    forRows = false,
    budget,
  }: { forRows?: boolean; budget?: MemoryBudget } = {}): Promise<unknown> {
    await this.header();
    const limits = resolveLimits(this.#settings.limits);
    const couldStream = forRows && this.canWalk;
    const bounds = { limits, budget: budget ?? new MemoryBudget(limits.maxMemoryBytes), couldStream };
    const input = await wholeInput(this.#source, bounds, this.#reader.memoryFactor);
    const context = this.#startReading();
    if (this.#reader.document) return this.#reader.document(input, this.#request(), context);
    const batches = this.#reader.rows!(input, { ...this.#request(), again: false }, context);
    return wholeRows(batches, bounds, this.format.holds === 'table');
  }

  #request(types = this.columnTypes): ReadRequest<SourceSettings> {
    return {
      settings: { ...this.#settings, types },
      isRoundTrip: this.isRoundTrip,
      keepsAllText: this.isForTable,
    };
  }

  /** A row of a document may be as long as a document that is read whole. */
  #limitsInDocument(): Partial<Limits> {
    const given = this.#settings.limits;
    const { maxRecordChars, maxInputBytes, maxMemoryBytes } = resolveLimits(given);
    const wholeChars = Math.min(maxInputBytes, recordCharsIn(maxMemoryBytes));
    return { ...given, maxRecordChars: given?.maxRecordChars ?? Math.max(maxRecordChars, wholeChars) };
  }

  #startReading(onWarning = this.#onWarning, limits = this.#settings.limits): ReadContext {
    this.#context = new ReadContext({ limits, onWarning });
    this.#context.isExact = this.isExact;
    return this.#context;
  }

  readonly #onWarning = (warning: ConvertWarning): void => {
    // In a document that is read whole a wrong path is an error, so it is one in a stream too.
    if (warning.code === 'RECORDS_NOT_FOUND') throw new ConvertError(warning.code, warning.parts!);
    passTo(this.warn)(warning);
  };

  async #readHeader(): Promise<Header> {
    const context = this.#startReading();
    const batches = this.#reader.rows!(this.#source, { ...this.#request({}), again: true }, context);
    await batches.next();
    await batches.return();
    return {
      columns: context.detected.columns ?? [],
      isComplete: !context.hasSpareColumns,
      dateColumns: [...context.dateColumns],
    };
  }
}
