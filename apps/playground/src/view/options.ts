import { CONTROLS, suits, type Control } from '../state/controls.js';
import type { Session } from '../state/session.js';
import type { State } from '../state/state.js';
import { byId, make, setText, VERBATIM } from './dom.js';

type Box = HTMLInputElement | HTMLSelectElement;

const idOf = ({ name }: Control): string => `control-${name}`;

function makeBox(control: Control): Box {
  const { options, unset } = control;
  const id = idOf(control);
  if (!options) return make('input', { id, placeholder: unset, ...VERBATIM });
  const entries = [['', unset] as const, ...Object.entries(options)];
  return make('select', { id }, ...entries.map(([value, label]) => make('option', { value }, label)));
}

function makeControl(session: Session, control: Control): HTMLElement {
  const box = makeBox(control);
  box.onchange = () => session.choose(control, box.value);
  const wrapper = make('div', { class: 'control' }, make('label', { for: box.id }, control.label), box);
  if (control.suggestions) {
    const id = `${box.id}-suggestions`;
    box.setAttribute('list', id);
    wrapper.append(
      make('datalist', { id }, ...control.suggestions.map((value) => make('option', { value }))),
    );
  }
  return wrapper;
}

function isOffered(control: Control, { choices, fields, to, inspection }: State): boolean {
  if (control.group === 'writing') return suits(control, to);
  // Any other option takes effect whatever the format, so once it is set it must stay within reach.
  if (choices[control.name]) return true;
  if (control.group === 'mapping') return fields.some(([, path]) => path.includes('*'));
  return suits(control, inspection?.detected?.format);
}

function showChanges(id: string, controls: readonly Control[], { choices }: State): void {
  const count = controls.filter(({ name }) => choices[name]).length;
  setText(byId(id), count === 0 ? '' : `${count} set`);
}

function render(state: State, previous: State): void {
  const offered = CONTROLS.filter((control) => isOffered(control, state));
  for (const control of CONTROLS) {
    const box = byId<Box>(idOf(control));
    box.parentElement!.hidden = !offered.includes(control) && box !== document.activeElement;
    // Text that is still being typed is not in the state yet, and must not be overwritten.
    if (state.choices !== previous.choices) box.value = state.choices[control.name] ?? '';
  }
  byId<HTMLInputElement>('control-records').placeholder = state.inspection?.detected?.records ?? 'Detect';

  const reading = offered.filter(({ group }) => group === 'reading' || group === 'limits');
  const writing = offered.filter(({ group }) => group === 'writing');
  showChanges('reading-changed', reading, state);
  showChanges('writing-changed', writing, state);
  byId('writing').hidden = writing.length === 0;
}

/** Opens whatever hides a control, and gives it the focus. */
export function reveal(control: Control): void {
  const box = byId(idOf(control));
  for (let parent = box.parentElement; parent; parent = parent.parentElement) {
    parent.hidden = false;
    if (parent instanceof HTMLDetailsElement) parent.open = true;
  }
  box.focus();
}

/** Puts each control in its group, and shows those that suit the formats in use. */
export function mountOptions(session: Session): void {
  for (const control of CONTROLS) byId(`${control.group}-controls`).append(makeControl(session, control));
  session.onChange(render);
}
