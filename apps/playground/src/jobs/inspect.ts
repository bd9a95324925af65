import { digAll, inspectSource, readSourceRows } from 'dictkit';
import { observe } from './observe.js';
import { tableChoices } from './table-choices.js';
import type { Cell, JobOutcome, JobRequest } from './types.js';

// The page's one thread lays out the table, so its size is bounded in every direction.
const MAX_ROWS = 50;
const MAX_COLUMNS = 100;
const MAX_CELLS = 600;
const MAX_CELL_VALUES = 4;
const MAX_TEXT_LENGTH = 100;
const MAX_PATHS = 500;

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? '[]' : '[…]';
  if (typeof value === 'object' && value !== null) return Object.keys(value).length === 0 ? '{}' : '{…}';
  const text = String(value);
  const start = text.slice(0, MAX_TEXT_LENGTH).replace(/\r\n?|\n/g, '↵');
  return text.length > MAX_TEXT_LENGTH ? `${start}…` : start;
}

/** The empty path stands for a row that is a plain value. */
function cellAt(row: unknown, path: string): Cell {
  const values = path === '' ? [row] : digAll(row, path);
  const texts = values.slice(0, MAX_CELL_VALUES).map(shown);
  return { texts, more: values.length - texts.length };
}

/** Finds out what a file is and which fields it has, and makes a table of its first rows. */
export function inspect(request: JobRequest<'inspect'>): Promise<JobOutcome<'inspect'>> {
  return observe(request, async (source, settings) => {
    const summary = await inspectSource(source, settings);
    const { count, fields } = summary;
    const columns = fields.slice(0, MAX_COLUMNS).map(({ example, ...column }) => column);
    const rows: Cell[][] = [];
    // The warnings have been given by the first reading.
    for await (const row of readSourceRows(source, { ...settings, onWarning() {} })) {
      rows.push(columns.map(({ path }) => cellAt(row, path)));
      if (rows.length === MAX_ROWS || rows.length * columns.length >= MAX_CELLS) break;
    }
    const paths = fields.slice(0, MAX_PATHS).map(({ path }) => path);
    const choices = tableChoices(summary);
    return { rowCount: count, fieldCount: fields.length, columns, rows, paths, choices };
  });
}
