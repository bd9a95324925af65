import { widthOf } from '@dictkit/terminal/width';
import { quote } from '../../core/quote.js';
import type { RecordWriter } from '../../core/records.js';
import type { Warn } from '../../core/warnings.js';
import { flattenRow } from '../../grid/flatten-row.js';
import { LOOKAHEAD_ROWS } from '../../grid/lookahead.js';
import { cellText } from '../csv/write/cell-text.js';

/** No column is padded to more terminal columns than this. */
export const MAX_WIDTH = 48;
/** Rows with very long cells are let go before there are `LOOKAHEAD_ROWS` of them. */
const MAX_HELD_CHARS = 4_000_000;

export interface TableStyle {
  /** What stands in a cell for this text. */
  cell(text: string): string;
  /** The line of some padded cells, without its end. */
  line(cells: readonly string[]): string;
}

/**
 * Writes rows in padded columns, under their names and a rule. It measures a batch of rows before it writes
 * them, so a column widens where a later batch needs that, and never narrows.
 */
export function createAlignedWriter(style: TableStyle, columns: readonly string[], warn: Warn): RecordWriter {
  const positions = new Map(columns.map((name, position) => [name, position]));
  const widths = columns.map(() => 1);
  let held: string[][] = [columns.map(style.cell)];
  let heldChars = 0;
  let count = 0;
  let hasRule = false;

  function release(): string {
    const rows = held.map((cells) =>
      cells.map((text) => ({ text, width: Math.min(widthOf(text), MAX_WIDTH) })),
    );
    [held, heldChars] = [[], 0];
    if (columns.length === 0) return '';
    for (const cells of rows) cells.forEach(({ width }, at) => (widths[at] = Math.max(widths[at]!, width)));
    const lines = rows.map((cells) =>
      cells.map(({ text, width }, at) => text + ' '.repeat(widths[at]! - width)),
    );
    if (!hasRule)
      lines.splice(
        1,
        0,
        widths.map((width) => '-'.repeat(width)),
      );
    hasRule = true;
    return lines.map((cells) => `${style.line(cells)}\n`).join('');
  }

  return {
    write(record) {
      if (columns.length === 0) warn('NO_COLUMNS', 'The rows have no keys, so nothing was written for them.');
      const { names, values } = flattenRow(record, ++count);
      const cells = columns.map(() => '');
      names.forEach((name, at) => {
        const position = positions.get(name);
        // A file may grow between the reading that finds its columns and this one.
        if (position === undefined)
          return warn('COLUMN_LEFT_OUT', () => `The column ${quote(name)} came too late, and was left out.`);
        const text = style.cell(cellText(values[at], name, count, warn));
        cells[position] = text;
        heldChars += text.length;
      });
      held.push(cells);
      return count % LOOKAHEAD_ROWS === 0 || heldChars > MAX_HELD_CHARS ? release() : '';
    },
    end: release,
  };
}
