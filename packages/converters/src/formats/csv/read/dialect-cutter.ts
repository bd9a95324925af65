import { parse, type CsvError, type Options } from '#csv-parse';
import { limitError, type Limits } from '../../../core/limits.js';
import { countLineBreaks } from '../../../text/line-breaks.js';
import { lineEnd, type Cutter, type Dialect, type RowPlace, type RowSink } from './dialect.js';

/** csv-parse is given whole lines of about this many characters at a time. */
const WINDOW_CHARS = 16_384;

const LINE_BREAKS = ['\r\n', '\n', '\r'];
const ESCAPED: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };

/** Has csv-parse cut the dialects that are not ordinary CSV. */
export class DialectCutter implements Cutter {
  readonly #dialect: Dialect;
  readonly #limits: Readonly<Limits>;
  readonly #options: Options;

  constructor(dialect: Dialect, limits: Readonly<Limits>) {
    const { delimiter, quote, escape, trim, rowEnd } = dialect;
    const escapesQuotes = escape === 'backslash' && quote !== 'none';
    this.#dialect = dialect;
    this.#limits = limits;
    this.#options = {
      delimiter,
      trim,
      quote: quote !== 'none' && quote,
      escape: escapesQuotes ? '\\' : quote !== 'none' && quote,
      record_delimiter: [...(rowEnd ? LINE_BREAKS.map((end) => rowEnd + end) : []), ...LINE_BREAKS],
      relax_quotes: true,
      relax_column_count: true,
      // csv-parse knows escapes only within quotes.
      cast: escapesQuotes && ((cell, { quoting }) => (quoting ? cell : cell.replace(/\\(.)/gs, '$1'))),
    };
  }

  cut(place: RowPlace, sink: RowSink): boolean {
    const { text } = place;
    let size = WINDOW_CHARS;
    while (place.start < text.length) {
      const lastBreak = lineEnd(text, Math.min(place.start + size, text.length - 1));
      const end = lastBreak + (text.startsWith('\r\n', lastBreak) ? 2 : 1);
      const { rows, fault } = this.#parse(text.slice(place.start, end), place);
      for (const cells of rows) this.#pass(cells, place, sink);
      const isOpen = fault?.code === 'CSV_QUOTE_NOT_CLOSED';
      if (isOpen && end === text.length) break;
      size = isOpen && rows.length === 0 ? (end - place.start) * 2 : WINDOW_CHARS;
      if (fault === undefined || isOpen) continue;
      place.end = lineEnd(text, place.start);
      sink.brokenRow(place.rowText.split(this.#dialect.delimiter));
      place.moveOn(1);
    }
    return false;
  }

  #parse(lines: string, place: RowPlace): { rows: string[][]; fault?: CsvError } {
    const rows: string[][] = [];
    const text = this.#prepare(lines);
    this.#checkWidths(text, place);
    try {
      parse(text, { ...this.#options, on_record: (cells: string[]) => void rows.push(cells) });
      return { rows };
    } catch (fault) {
      // Only a `CsvError` says how far the parser came.
      if (Object.hasOwn(fault as object, 'records')) return { rows, fault: fault as CsvError };
      throw fault;
    }
  }

  /** Rewrites lines so that csv-parse reads them as they are meant. */
  #prepare(lines: string): string {
    const { quote, escape, isAligned } = this.#dialect;
    if (isAligned) return lines.replace(/ +/g, ' ').replace(/^ | $/gm, '');
    if (escape !== 'backslash' || quote === 'none') return lines;
    // It would drop a backslash before any character, also that of `C:\dir`.
    return lines.replace(/\\(.?)/g, (found, next) =>
      next === quote || next === '\\' ? found : `\\${found}`,
    );
  }

  /** csv-parse has no such limit, so a line that could pass it is counted first. */
  #checkWidths(text: string, { line }: RowPlace): void {
    const { delimiter } = this.#dialect;
    const { maxColumns } = this.#limits;
    if (text.length <= maxColumns) return;
    const unquoted = text.replace(this.#dialect.quote === "'" ? /'[^'\r\n]*'/g : /"[^"\r\n]*"/g, '');
    unquoted.split(/\r\n?|\n/).forEach((row, index) => {
      if (row.split(delimiter, maxColumns + 1).length > maxColumns)
        throw limitError('maxColumns', this.#limits, { line: line + index });
    });
  }

  #pass(cells: string[], place: RowPlace, sink: RowSink): void {
    const { quote, escape } = this.#dialect;
    const { text } = place;
    const breaks = cells.reduce((sum, cell) => sum + countLineBreaks(cell), 0);
    place.end = lineEnd(text, place.start);
    for (let left = breaks; left > 0; left--)
      place.end = lineEnd(text, place.end + (text.startsWith('\r\n', place.end) ? 2 : 1));
    if (place.end - place.start > this.#limits.maxRecordChars)
      throw limitError('maxRecordChars', this.#limits, { line: place.line });
    if (breaks > 0) sink.longRow(cells);
    if (cells.every((cell) => cell === '') && (quote === 'none' || !place.rowText.includes(quote)))
      sink.row([]);
    else if (quote !== 'none' || escape !== 'backslash') sink.row(cells);
    else sink.row(cells.map((cell) => cell.replace(/\\([tnr\\])/g, (_, char: string) => ESCAPED[char]!)));
    place.moveOn(breaks + 1);
  }
}
