import type { MessagePart } from 'dictkit/converters';
import type { Excerpt, Notice, Place } from '../jobs/types.js';
import { CONTROLS } from '../state/controls.js';
import type { Session } from '../state/session.js';
import { noticesOf } from '../state/state.js';
import { byId, make, makeButton, setText, type Child } from './dom.js';
import { reveal } from './options.js';
import { counted, numeral } from './words.js';

function inPageTerms(part: MessagePart): Child[] {
  if (typeof part === 'string') return [part];
  const { name, value } = part;
  if (name === 'fields') return ['the mapping'];
  const control = CONTROLS.find((candidate) => candidate.name === name);
  const named = control
    ? makeButton({ class: 'link' }, () => reveal(control), control.label)
    : make('code', {}, name);
  return value === undefined
    ? [named]
    : [named, `: ${control?.options?.[String(value)] ?? JSON.stringify(value)}`];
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

function makeNotice(notice: Notice, jumpTo: (place: Place) => void): HTMLElement {
  const { severity, parts, excerpt } = notice;
  return make(
    'div',
    { class: `notice ${severity}` },
    make('strong', {}, severity === 'error' ? 'Error' : 'Warning'),
    make('p', {}, ...parts.flatMap(inPageTerms)),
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
  return `Read ${counted(rowCount, 'row')} with ${counted(notices.length, 'warning')}. The output is ready.`;
}

/** Lists the warnings and the error. A setting that a message names becomes a link to its control. */
export function mountNotices(session: Session, jumpTo: (place: Place) => void): void {
  const list = byId('notices');
  session.onChange((state, previous) => {
    const notices = noticesOf(state);
    if (JSON.stringify(notices) !== JSON.stringify(noticesOf(previous))) {
      list.replaceChildren(...notices.map((notice) => makeNotice(notice, jumpTo)));
      list.hidden = notices.length === 0;
    }
    if (!state.pending) setText(byId('status'), summary(notices, state.inspection?.value?.rowCount));
  });
}
