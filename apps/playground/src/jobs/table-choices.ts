import type { NamedSetting, SourceSummary } from 'dictkit/converters';
import type { TableChoice } from './types.js';

const MAX_CHOICES = 12;

type Summary = NonNullable<SourceSummary['tables']>[number];

function chooser({ path, sheet, table }: Summary): [label: string, setting: NamedSetting] {
  if (table !== undefined)
    return [
      sheet === undefined ? `Table ${table}` : `${sheet}, table ${table}`,
      { name: 'table', value: table },
    ];
  return sheet === undefined
    ? [path!, { name: 'records', value: path }]
    : [sheet, { name: 'sheet', value: sheet }];
}

/** The tables that the input has, if there is more than one: its lists, its sheets, and tables below each other. */
export function tableChoices({ tables = [], sheets = [] }: SourceSummary): TableChoice[] {
  if (tables.length < 2) return [];
  // The chosen one comes first, but a button should stay in its place when it is clicked.
  const placeOf = ({ sheet }: Summary): number => sheets.findIndex(({ name }) => name === sheet);
  const byLabel = (a: Summary, b: Summary): number =>
    chooser(a)[0].localeCompare(chooser(b)[0], 'en', { numeric: true });
  return tables
    .slice(0, MAX_CHOICES)
    .sort((a, b) => placeOf(a) - placeOf(b) || byLabel(a, b))
    .map((table) => {
      const [label, setting] = chooser(table);
      return { label, setting, count: table.count, isChosen: table === tables[0] };
    });
}
