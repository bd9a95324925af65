import { ConvertError } from '../../../core/convert-error.js';
import { limitError, type Limits } from '../../../core/limits.js';
import { say, setting, type Message } from '../../../core/message.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { Spelling } from '../../../grid/find/row.js';
import type { Grid } from '../../../grid/grid.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import { DialectCutter } from './dialect-cutter.js';
import { RowPlace, type Cutter, type Dialect, type RowSink } from './dialect.js';
import { OrdinaryCutter, type Doubts, type Shortcut } from './ordinary-cutter.js';
import { plainRowsShortcut, type PlainTable } from './plain-rows.js';
import { settleQuotes, swallowsRows } from './quote-doubts.js';
import { RowSpelling } from './spelling.js';

export interface SplitSettings {
  dialect: Dialect;
  doubts: Doubts;
  /** Whether the options say what quotes mean, so that a cell of many lines is no doubt. */
  isQuoteGiven: boolean;
  /** The line of the first row. */
  line: number;
  /** The code fence that ends the table. */
  fence: string | undefined;
  limits: Readonly<Limits>;
  takePlainRows: (table: PlainTable) => Shortcut;
}

/** The sample that settles a doubt of the quotes ends after these, if not after `LOOKAHEAD_ROWS` lines. */
const SAMPLE_CHARS = 1_000_000;
/** An open row that is longer is looked at again only once it has doubled, so that the work stays linear. */
const LONG_ROW_CHARS = 65_536;

const QUOTE_RULE =
  'A cell that starts with a quote must end with one, and each quote inside it must be doubled.';

/** The length of the whole lines at the start of `text`. */
function wholeLines(text: string): number {
  let end = text.length;
  while (end > 0 && text[end - 1] !== '\n' && text[end - 1] !== '\r') end--;
  return end;
}

/** Feeds a table's text to a cutter in whole lines, and the rows to the grid. No chunk may end within a CRLF. */
export class RowSplitter implements RowSink {
  readonly #settings: SplitSettings;
  readonly #context: ReadContext;
  readonly #grid: Grid;
  readonly #place: RowPlace;
  #dialect: Dialect;
  #cutter: Cutter;
  /** Whole lines that wait, from the start of a row on, and the start of the line after them. */
  #lines = '';
  #lineStart = '';
  /** How long `#lines` must be for another try. */
  #retryLength = 0;
  /** How many lines wait, while they are a sample for a doubt of the quotes. */
  #sampleLines: number | undefined;
  #fenceLine: number | undefined;

  constructor(settings: SplitSettings, context: ReadContext, grid: Grid) {
    this.#settings = settings;
    this.#context = context;
    this.#grid = grid;
    this.#place = new RowPlace(settings.line);
    this.#dialect = settings.dialect;
    this.#cutter = this.#cutterFor(settings.doubts);
  }

  write(text: string): void {
    const end = wholeLines(text);
    if (end > 0) {
      const lines = this.#lineStart + text.slice(0, end);
      this.#lineStart = '';
      this.#lines += lines;
      if (this.#sampleLines !== undefined) this.#sampleLines += countLineBreaks(lines);
      if (this.#lines.length >= this.#retryLength) this.#cut(false);
    }
    this.#lineStart += text.slice(end);
    const { limits } = this.#settings;
    const isTooLong = (): boolean =>
      this.#lineStart.length + (this.#sampleLines === undefined ? this.#lines.length : 0) >
      limits.maxRecordChars;
    if (isTooLong()) this.flush();
    if (isTooLong()) throw limitError('maxRecordChars', limits, { line: this.#place.line });
  }

  /** Cuts the rows of all whole lines so far. */
  flush(): void {
    this.#cut(true);
  }

  end(): void {
    if (this.#lineStart !== '') this.write('\n');
    this.flush();
    if (this.#lines === '' || this.#skipsAfterFence(true)) return;
    const message = say`A quote in this row is never closed. ${QUOTE_RULE} The input may be cut off. ${this.#ifText()}`;
    throw new ConvertError('UNCLOSED_QUOTE', message, { line: this.#place.line });
  }

  /** How the row that is being cut was written. */
  spelling(): Spelling {
    return new RowSpelling(this.#place.rowText, this.#dialect);
  }

  row(cells: string[]): void {
    if (this.#settings.fence !== undefined && this.#skipsAfterFence(cells.length > 0)) return;
    this.#grid.add(cells, this.#place.line);
  }

  longRow(cells: string[]): void {
    const { delimiter } = this.#dialect;
    if (this.#settings.isQuoteGiven || this.#fenceLine !== undefined) return;
    if (!cells.some((_, at) => swallowsRows(cells, at, delimiter))) return;
    const message = (): Message =>
      say`A quoted cell of this row goes on over lines that each look like a row of their own. ${this.#ifText()}`;
    this.#context.warn('QUOTE_DOUBTFUL', message, this.#place.line);
  }

  brokenRow(cells: string[]): void {
    if (this.#skipsAfterFence(true)) return;
    const { line } = this.#place;
    const message = say`Text follows a closing quote in this row. ${QUOTE_RULE} If the cells are split wrongly, set ${setting('delimiter')}. ${this.#ifText()}`;
    this.#grid.add(cells, line, new ConvertError('TEXT_AFTER_QUOTE', message, { line }));
  }

  #ifText(): Message {
    return say`If quotes are only text in this file, try ${setting('quote', 'none')}.`;
  }

  #cutterFor(doubts?: Doubts): Cutter {
    const dialect = this.#dialect;
    const { delimiter, quote, escape, rowEnd, isAligned } = dialect;
    const { detected } = this.#context;
    detected.delimiter = delimiter;
    if (quote !== '"') detected.quote = quote;
    if (escape !== 'double') detected.escape = escape;
    const isOrdinary =
      delimiter.length === 1 && quote === '"' && escape === 'double' && !rowEnd && !isAligned;
    const { limits, fence, takePlainRows } = this.#settings;
    if (!isOrdinary) return new DialectCutter(dialect, limits);
    const spelling = { delimiter, mayBeQuoted: !doubts?.ofQuotes, maxRecordChars: limits.maxRecordChars };
    const shortcut = fence === undefined ? plainRowsShortcut(this.#grid, spelling, takePlainRows) : undefined;
    return new OrdinaryCutter(dialect, limits, doubts, shortcut);
  }

  /** `isAll` says that no more lines can be waited for. */
  #cut(isAll: boolean): void {
    if (this.#sampleLines !== undefined && !this.#settleQuotes(isAll)) return;
    const place = this.#place;
    place.text = this.#lines;
    place.start = 0;
    this.#lines = '';
    const isInDoubt = this.#cutter.cut(place, this);
    const rest = (this.#lines = place.text.slice(place.start));
    this.#retryLength = !isInDoubt && rest.length > LONG_ROW_CHARS ? rest.length * 2 : 0;
    if (!isInDoubt) return;
    this.#sampleLines = countLineBreaks(rest.slice(0, SAMPLE_CHARS));
    this.#cut(isAll);
  }

  /** Settles the doubt, if the sample is complete. It is the same wherever the chunks are cut. */
  #settleQuotes(isAll: boolean): boolean {
    const lines = this.#lines;
    const isFull = this.#sampleLines! >= LOOKAHEAD_ROWS || lines.length >= SAMPLE_CHARS;
    if (!isFull && !isAll) return false;
    const most = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n)){0,${LOOKAHEAD_ROWS}}`);
    const [sample] = most.exec(lines.slice(0, SAMPLE_CHARS))!;
    const { fence, doubts } = this.#settings;
    const table = fence === undefined ? sample : sample.split(fence, 1)[0]!;
    const warn: ReadContext['warn'] = (code, message) => this.#context.warn(code, message, this.#place.line);
    if (this.#fenceLine === undefined)
      this.#dialect = settleQuotes(table.slice(0, wholeLines(table)), !isFull, this.#dialect, doubts, warn);
    this.#cutter = this.#cutterFor();
    this.#sampleLines = undefined;
    return true;
  }

  /** Whether this row is the closing code fence, or stands below it. */
  #skipsAfterFence(isFilled: boolean): boolean {
    if (this.#fenceLine === undefined) {
      if (this.#place.rowText.trim() !== this.#settings.fence) return false;
      this.#fenceLine = this.#place.line;
    } else if (isFilled) {
      this.#context.warn(
        'TEXT_AFTER_FENCE',
        'The text after the closing code fence was skipped.',
        this.#fenceLine,
      );
    }
    return true;
  }
}
