import type { Cell, Table } from '../jobs/types.js';
import type { Session } from '../state/session.js';
import type { State } from '../state/state.js';
import { isSamePath } from '../state/steps.js';
import { makeColumnTools } from './column-tools.js';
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
  const tools = columns.map((column) => makeColumnTools(session, column, columns));
  const head = make('thead', {}, make('tr', {}, ...headings), make('tr', { class: 'tools' }, ...tools));
  return make('table', {}, head, make('tbody', {}, ...body));
}

function placeholderOf({ inspection, pending, steps }: State): string {
  if (inspection?.value && steps.some(({ kind }) => kind === 'filter')) return 'No row passes the filters.';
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

/** A filter or a type makes the table anew, while the user is still at its box. */
function replaceKeepingFocus(holder: HTMLElement, table: HTMLElement): void {
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  const { scrollLeft } = holder;
  holder.replaceChildren(table);
  holder.scrollLeft = scrollLeft;
  if (focused === null) return;
  const same = [...holder.querySelectorAll<HTMLElement>('[aria-label]')].find(
    ({ ariaLabel }) => ariaLabel === focused.ariaLabel,
  );
  if (same instanceof HTMLInputElement) same.value = (focused as HTMLInputElement).value;
  (same ?? holder).focus({ preventScroll: true });
}

/** Shows the rows before mapping, under headings that add their field to the mapping. */
export function mountTable(session: Session): void {
  const holder = byId('table');
  session.onChange((state, previous) => {
    const table = state.inspection?.value;
    if (!table?.columns.length) holder.replaceChildren(make('p', { class: 'empty' }, placeholderOf(state)));
    else if (table !== previous.inspection?.value) replaceKeepingFocus(holder, makeTable(session, table));

    for (const button of holder.querySelectorAll<HTMLButtonElement>('button[value]')) {
      button.setAttribute(
        'aria-pressed',
        String(state.fields.some(([, path]) => isSamePath(path, button.value))),
      );
    }
    setText(byId('table-note'), table ? noteOn(table) : '');
    byId('rows').setAttribute('aria-busy', String(state.pending === 'inspect'));
  });
}
