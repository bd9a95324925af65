import type { NamedSetting, SourceSummary } from 'dictkit/converters';
import type { TableChoice } from './types.js';

const MAX_CHOICES = 12;

type Summary = NonNullable<SourceSummary['tables']>[number];

function chooser({ path, sheet, table }: Summary): [label: string, setting: NamedSetting] {
  if (table !== undefined) return [`Table ${table}`, { name: 'table', value: table }];
  return sheet === undefined
    ? [path!, { name: 'records', value: path }]
    : [sheet, { name: 'sheet', value: sheet }];
}

/** The tables that the input has, if there is more than one: its lists, its sheets, and tables below each other. */
export function tableChoices({ tables = [], sheets = [] }: SourceSummary): TableChoice[] {
  if (tables.length < 2) return [];
  const choices = tables.slice(0, MAX_CHOICES).map((table, at): TableChoice => {
    const [label, setting] = chooser(table);
    return { label, setting, count: table.count, isChosen: at === 0 };
  });
  // The chosen one comes first, but a button should stay in its place when it is clicked.
  const placeOf = ({ label }: TableChoice): number => sheets.findIndex(({ name }) => name === label);
  return choices.sort(
    (a, b) => placeOf(a) - placeOf(b) || a.label.localeCompare(b.label, 'en', { numeric: true }),
  );
}
