import { fieldName } from '../state/field-name.js';
import type { Session } from '../state/session.js';
import type { Field } from '../state/state.js';
import { byId, make, makeButton, VERBATIM } from './dom.js';

/** The row for the field at one position. Rows are reused, so that typing in one keeps its focus. */
function makeRow(session: Session, at: number): HTMLElement {
  const name = make('input', { 'aria-label': `Name of field ${at + 1}`, placeholder: 'name', ...VERBATIM });
  const path = make('input', {
    'aria-label': `Path of field ${at + 1}`,
    placeholder: 'path',
    list: 'paths',
    ...VERBATIM,
  });
  // A text box drops line breaks, so the half that is not being edited is taken from the state.
  const change = (edit: (field: Field) => Field): void => {
    const { fields } = session.state;
    session.setFields(fields.with(at, edit(fields[at]!)));
  };
  name.oninput = () => change((field) => [name.value, field[1]]);
  path.oninput = () => change((field) => [field[0], path.value]);

  const moveUp = (): void => {
    const { fields } = session.state;
    session.setFields(fields.toSpliced(at - 1, 2, fields[at]!, fields[at - 1]!));
    focusOn(at - 1, at > 1 ? '.up' : 'input');
  };
  const remove = (): void => {
    session.setFields(session.state.fields.toSpliced(at, 1));
    focusOn(Math.min(at, session.state.fields.length - 1), '.remove');
  };
  const up = makeButton({ class: 'icon up' }, moveUp);
  up.disabled = at === 0;
  const arrow = make('span', { 'aria-hidden': 'true' }, '←');
  return make('li', {}, name, arrow, path, up, makeButton({ class: 'icon remove' }, remove));
}

/** Moves the focus into a row, or to the button that adds one if there is no such row. */
function focusOn(at: number, selector: string): void {
  (byId('fields').children[at]?.querySelector<HTMLElement>(selector) ?? byId('add-field')).focus();
}

function fill(row: Element, field: Field): void {
  row.querySelectorAll('input').forEach((box, half) => {
    if (box.value !== field[half]) box.value = field[half]!;
  });
  row.querySelector('.up')!.setAttribute('aria-label', `Move ${field[0]} up`);
  row.querySelector('.remove')!.setAttribute('aria-label', `Remove ${field[0]}`);
}

/** Lists the mapped fields, to be renamed, reordered and removed. */
export function mountMapping(session: Session): void {
  const list = byId('fields');
  byId('add-field').onclick = () => {
    const { fields } = session.state;
    const taken = fields.map(([name]) => name);
    session.setFields([...fields, [fieldName('field', taken), '']]);
    focusOn(fields.length, '[list]');
  };
  byId('clear-fields').onclick = () => {
    session.setFields([]);
    byId('add-field').focus();
  };

  session.onChange(({ fields, inspection }, previous) => {
    while (list.children.length > fields.length) list.lastElementChild!.remove();
    while (list.children.length < fields.length) list.append(makeRow(session, list.children.length));
    fields.forEach((field, at) => fill(list.children[at]!, field));
    list.hidden = byId('clear-fields').hidden = fields.length === 0;
    byId('no-fields').hidden = fields.length > 0;

    if (inspection === previous.inspection) return;
    const paths = inspection?.value?.paths ?? [];
    byId('paths').replaceChildren(...paths.map((value) => make('option', { value })));
  });
}
