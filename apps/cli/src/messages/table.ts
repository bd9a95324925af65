import { widthOf } from '@dictkit/terminal/width';

/** A longer cell is not cut, since paths are there to be pasted, but it does not widen its column. */
const MAX_COLUMN_WIDTH = 48;

export interface TableColumn {
  title: string;
  alignRight?: boolean;
  paint?: (text: string) => string;
}

export function columnWidth(cells: readonly string[]): number {
  return Math.min(
    cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0),
    MAX_COLUMN_WIDTH,
  );
}

/** Lines up cells that are already printable, under a row of titles. */
export function formatTable(
  columns: readonly TableColumn[],
  rows: readonly (readonly string[])[],
  paintTitle: (text: string) => string,
): string {
  const lines = [columns.map(({ title }) => title), ...rows];
  const widths = columns.map((_, at) => columnWidth(lines.map((cells) => cells[at]!)));
  const formatLine = (cells: readonly string[], index: number): string => {
    const padded = columns.map(({ alignRight, paint = String }, at) => {
      const padding = ' '.repeat(Math.max(widths[at]! - widthOf(cells[at]!), 0));
      const cell = (index === 0 ? paintTitle : paint)(cells[at]!);
      return alignRight ? padding + cell : cell + padding;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  return lines.map(formatLine).join('');
}
