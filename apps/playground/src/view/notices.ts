import type { MessagePart } from 'dictkit/converters';
import type { Excerpt, Notice, Place } from '../jobs/types.js';
import { controlFor, textFor } from '../state/controls.js';
import type { Session } from '../state/session.js';
import { noticesOf } from '../state/state.js';
import { describeStep, stepsOfRemedy } from '../state/steps.js';
import { byId, make, makeButton, setText, type Child } from './dom.js';
import { reveal } from './options.js';
import { counted, numeral } from './words.js';

/** Settings that the page has no one control for. */
const PAGE_NAMES: Readonly<Record<string, string>> = {
  fields: 'the mapping',
  where: 'the filter',
  expand: '“A row for each”',
  pivot: '“As columns”',
};

const TITLES = { error: 'Error', warning: 'Warning', hint: 'Tip' };

/** A setting with a value is a button that applies it. Without one, it is a link to its control. */
function inPageTerms(session: Session, part: MessagePart): Child {
  if (typeof part === 'string') return part;
  const { name, value } = part;
  const remedy = (label: string): Child => makeButton({ class: 'remedy' }, () => session.apply(part), label);
  const steps = stepsOfRemedy(part);
  if (steps.length > 0)
    return remedy(
      steps
        .map((step) => (step.kind === 'type' ? describeStep(step) : `${step.kind} ${step.path}`))
        .join(', '),
    );
  const control = controlFor(name);
  if (control === undefined) return PAGE_NAMES[name] ?? make('code', {}, name);
  if (value === undefined) return makeButton({ class: 'link' }, () => reveal(control), control.label);
  const text = textFor(control, value);
  return remedy(`${control.label}: ${text === '' ? control.unset : (control.options?.[text] ?? text)}`);
}

function quotedLine({ lines: [text = ''], offset }: Excerpt): HTMLElement[] {
  if (text.trim() === '') return [];
  if (offset === undefined) return [make('pre', {}, text)];
  const marked = make('mark', {}, text[offset] ?? ' ');
  return [make('pre', {}, text.slice(0, offset), marked, text.slice(offset + 1))];
}

function jumpButton({ line, column }: Notice, jumpTo: (place: Place) => void): HTMLElement[] {
  if (line === undefined) return [];
  const place = `line ${numeral(line)}${column === undefined ? '' : `, column ${numeral(column)}`}`;
  return [makeButton({ class: 'jump' }, () => jumpTo({ line, column }), `Go to ${place}`)];
}

function makeNotice(session: Session, notice: Notice, jumpTo: (place: Place) => void): HTMLElement {
  const { severity, parts, excerpt } = notice;
  return make(
    'div',
    { class: severity === 'hint' ? 'hint' : `notice ${severity}` },
    make('strong', {}, TITLES[severity]),
    make('p', {}, ...parts.map((part) => inPageTerms(session, part))),
    ...(excerpt ? quotedLine(excerpt) : []),
    ...jumpButton(notice, jumpTo),
  );
}

/** What a screen reader says when the work is done. */
function summary(notices: readonly Notice[], rowCount: number | undefined): string {
  const [first] = notices;
  if (first?.severity === 'error') {
    const message = byId('notices').querySelector('p')!.textContent;
    return `Error${first.line === undefined ? '' : ` on line ${first.line}`}: ${message}`;
  }
  if (rowCount === undefined) return '';
  return `Read ${counted(rowCount, 'row')} with ${counted(notices.filter(({ severity }) => severity === 'warning').length, 'warning')}. The output is ready.`;
}

/** Lists the error, the warnings and the hints. */
export function mountNotices(session: Session, jumpTo: (place: Place) => void): void {
  const list = byId('notices');
  session.onChange((state, previous) => {
    const notices = noticesOf(state);
    if (JSON.stringify(notices) !== JSON.stringify(noticesOf(previous))) {
      list.replaceChildren(...notices.map((notice) => makeNotice(session, notice, jumpTo)));
      list.hidden = notices.length === 0;
    }
    if (!state.pending) setText(byId('status'), summary(notices, state.inspection?.value?.rowCount));
  });
}
