import { flagsFor } from '@dictkit/flags';
import { printable } from '@dictkit/terminal';
import { truncate } from '@dictkit/terminal/width';
import type { FieldSummary, SourceSummary, TableSummary } from 'dictkit/converters';
import { colorsFor } from './colors.js';
import { columnWidth, formatTable } from './table.js';
import { formatCount } from './units.js';

const EXAMPLE_WIDTH = { least: 16, most: 40 };

/** Rounded, but never to none or all unless it is so. */
function percent(share: number): string {
  const rounded = Math.round(share * 100);
  if (share > 0 && rounded === 0) return '<1%';
  return share < 1 && rounded === 100 ? '>99%' : `${rounded}%`;
}

/** `--field` flags for the first field and for the deepest, which show both the form and the quoting. */
function exampleFlags(fields: readonly FieldSummary[]): string {
  const paths = fields.map(({ path }) => path).filter((path) => path !== '');
  const chosen = paths.slice(0, 1).concat(paths.find((path) => path.includes('[*]')) ?? paths.slice(1, 2));
  const named = chosen.map((path): [string, string] => {
    const name = /([\p{L}\p{N}_ -]+)[^\p{L}\p{N}]*$/u.exec(path.slice(-200))?.[1]?.trim();
    return [name || 'value', path];
  });
  return flagsFor('fields', [...new Map(named)]).join(' ');
}

function formatFields(fields: readonly FieldSummary[]): string {
  const { bold, cyan } = colorsFor(process.stdout);
  const rows = fields.map(({ path, types, fillRate }) => [
    printable(path) || '(the row)',
    types.join(', '),
    percent(fillRate),
  ]);
  const used = columnWidth(rows.map(([path]) => path!)) + columnWidth(rows.map(([, types]) => types!));
  const left = (process.stdout.columns || Infinity) - used - '    Filled  '.length;
  const width = Math.min(Math.max(left, EXAMPLE_WIDTH.least), EXAMPLE_WIDTH.most);
  fields.forEach(({ example }, at) => rows[at]!.push(truncate(printable(String(example ?? '')), width)));
  const columns = [
    { title: 'Path', paint: cyan },
    { title: 'Types' },
    { title: 'Filled', alignRight: true },
    { title: 'Example' },
  ];
  return formatTable(columns, rows, bold);
}

function flagsToChoose({ path, sheet, table }: TableSummary): string {
  return Object.entries({ records: path, sheet, table })
    .flatMap(([name, value]) => (value === undefined ? [] : flagsFor(name, value)))
    .join(' ');
}

/** The other tables of a source, each with the flag that chooses it. */
function formatOtherTables(others: readonly TableSummary[]): string {
  if (others.length === 0) return '';
  const { bold, cyan } = colorsFor(process.stdout);
  const rows = others.map((table) => [formatCount(table.count), printable(flagsToChoose(table))]);
  const columns = [
    { title: 'Records', alignRight: true },
    { title: 'Other tables', paint: cyan },
  ];
  return `\n${formatTable(columns, rows, bold)}`;
}

/** What `inspect` prints for people. */
export function formatSummary({
  format,
  encoding,
  delimiter,
  quote,
  escape,
  skipRows,
  header,
  footerRows,
  tableCount,
  sheet,
  sheets = [],
  records,
  count,
  tables: [chosen, ...others] = [],
  fields,
}: SourceSummary): string {
  const { bold, dim } = colorsFor(process.stdout);
  const facts = {
    Format: format,
    Encoding: encoding,
    Delimiter: delimiter === '\t' ? 'tab' : delimiter === ' ' ? 'space' : delimiter,
    Quotes: quote,
    Escapes: escape,
    Sheet: sheet,
    Sheets:
      sheets.length > 1
        ? sheets.map(({ name, hidden }, at) => `${at + 1} ${name}${hidden ? ' (hidden)' : ''}`).join(', ')
        : undefined,
    Tables: tableCount?.toString(),
    'Skipped rows': skipRows?.toString(),
    Header: header === false ? 'none' : undefined,
    'Footer rows': footerRows?.toString(),
    'Records path': records,
    Records: formatCount(count),
  };
  const head = Object.entries(facts)
    .map(([name, value]) => (value === undefined ? '' : `${bold(name.padEnd(12))}  ${printable(value)}\n`))
    .join('');
  if (fields.length === 0) return head + formatOtherTables(others);
  const flags = exampleFlags(fields);
  // Without the rows' path, a field such as `id` could make `convert` choose other rows than these.
  const rows = chosen === undefined ? '' : `${flagsToChoose(chosen)} `;
  const hint =
    flags && `\n${dim('To pick fields, give convert flags such as')}\n  ${printable(rows + flags)}\n`;
  return `${head}\n${formatFields(fields)}${formatOtherTables(others)}${hint}`;
}
