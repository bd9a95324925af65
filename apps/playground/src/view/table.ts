import type { Cell, Table } from '../jobs/types.js';
import type { Session } from '../state/session.js';
import type { State } from '../state/state.js';
import { byId, make, makeButton, setText } from './dom.js';
import { counted, numeral } from './words.js';

type Column = Table['columns'][number];

const MAX_HEADING_LENGTH = 200;

function makeHeading(session: Session, { path, types, fillRate }: Column, at: number): HTMLElement {
  const id = `column-${at}`;
  // Rounded down, so that 100% means every row.
  const filled = `${Math.floor(fillRate * 100 + 1e-9)}% filled`;
  const details = make('small', { id }, [types.join(', '), filled].filter(Boolean).join(' · '));
  // A row that is a plain value has no path to map.
  if (path === '') return make('th', { scope: 'col' }, make('div', {}, make('span', {}, 'value'), details));
  const label = path.slice(0, MAX_HEADING_LENGTH);
  const attributes = { value: path, title: label, 'aria-label': label, 'aria-describedby': id };
  const button = makeButton(attributes, () => session.toggleField(path), make('span', {}, label), details);
  return make('th', { scope: 'col' }, button);
}

function makeCell({ texts, more }: Cell, { path }: Column): HTMLElement {
  if (!path.includes('[*]')) return make('td', {}, ...texts);
  const items = texts.flatMap((text) => [make('span', { class: 'item' }, text), ' ']);
  return make('td', {}, ...items, more > 0 ? `+${numeral(more)}` : '');
}

function makeTable(session: Session, { columns, rows }: Table): HTMLElement {
  const headings = columns.map((column, at) => makeHeading(session, column, at));
  const body = rows.map((cells) => make('tr', {}, ...cells.map((cell, at) => makeCell(cell, columns[at]!))));
  return make('table', {}, make('thead', {}, make('tr', {}, ...headings)), make('tbody', {}, ...body));
}

function placeholderOf({ inspection, pending }: State): string {
  if (inspection)
    return inspection.value ? 'The input has no fields.' : 'The rows appear once the error is put right.';
  return pending ? 'Reading…' : 'Paste some text, drop a file or try a sample.';
}

function noteOn({ rows, rowCount, columns, fieldCount }: Table): string {
  const parts = [
    rows.length < rowCount && `${rows.length} of ${counted(rowCount, 'row')}`,
    columns.length < fieldCount && `${columns.length} of ${counted(fieldCount, 'field')}`,
  ].filter(Boolean);
  return parts.length === 0 ? '' : `Showing the first ${parts.join(' and ')}. The output draws on them all.`;
}

/** Shows the rows before mapping, under headings that add their field to the mapping. */
export function mountTable(session: Session): void {
  const holder = byId('table');
  session.onChange((state, previous) => {
    const table = state.inspection?.value;
    if (!table?.columns.length) holder.replaceChildren(make('p', { class: 'empty' }, placeholderOf(state)));
    else if (table !== previous.inspection?.value) holder.replaceChildren(makeTable(session, table));

    const mapped = new Set(state.fields.map(([, path]) => path));
    for (const button of holder.querySelectorAll('button')) {
      button.setAttribute('aria-pressed', String(mapped.has(button.value)));
    }
    setText(byId('table-note'), table ? noteOn(table) : '');
    byId('rows').setAttribute('aria-busy', String(state.pending === 'inspect'));
  });
}
