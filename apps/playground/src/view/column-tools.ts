import { EACH_ITEM, formatPath, parsePath } from 'dictkit';
import type { Table } from '../jobs/types.js';
import type { Session } from '../state/session.js';
import { describeStep, findStep, type Step, type TypeName } from '../state/steps.js';
import { make, makeButton, VERBATIM } from './dom.js';

type Column = Table['columns'][number];

const TYPES: Readonly<Record<TypeName, string>> = {
  text: 'Text',
  number: 'Number',
  amount: 'Amount',
  date: 'Date',
  boolean: 'Boolean',
  json: 'JSON',
};

/** What the key of a pair's name tends to be called. */
const NAME_KEY = /^k$|key|name|label/i;

/** The outermost list that a column lies in, and its path within an item. */
function listOf(path: string): { list: string; inItem: string } | undefined {
  const steps = parsePath(path);
  const at = steps.indexOf(EACH_ITEM);
  return at < 1
    ? undefined
    : { list: formatPath(steps.slice(0, at)), inItem: formatPath(steps.slice(at + 1)) };
}

/** What can be made of a list. Its first column offers it. */
function listSteps(column: Column, columns: readonly Column[]): [label: string, Step][] {
  const path = listOf(column.path)?.list;
  const members = columns.filter((other) => other.path !== '' && listOf(other.path)?.list === path);
  if (path === undefined || members[0] !== column) return [];
  const offers: [string, Step][] = [['A row for each', { kind: 'expand', path }]];
  const [a, b, ...more] = members.map((member) => listOf(member.path)!.inItem);
  if (a && b && more.length === 0 && !`${a}${b}`.includes('[*]')) {
    const keys = NAME_KEY.test(b) && !NAME_KEY.test(a) ? ([b, a] as const) : ([a, b] as const);
    offers.push(['As columns', { kind: 'pivot', path, keys }]);
  }
  return offers;
}

function makeTypeMenu(session: Session, path: string): HTMLElement {
  const entries = [['', 'Type'], ...Object.entries(TYPES)] as [string, string][];
  const menu = make(
    'select',
    { 'aria-label': `Type of ${path}` },
    ...entries.map(([value, label]) => make('option', { value }, label)),
  );
  menu.value = findStep(session.state.steps, 'type', path)?.type ?? '';
  menu.onchange = () =>
    menu.value === ''
      ? session.removeStep({ kind: 'type', path })
      : session.addSteps([{ kind: 'type', path, type: menu.value as TypeName }]);
  return menu;
}

function makeFilterBox(session: Session, path: string): HTMLElement {
  const title = 'Text to look for, or one of = != < <= > >= and a value';
  const box = make('input', {
    'aria-label': `Filter on ${path}`,
    placeholder: 'Filter',
    title,
    size: '6',
    ...VERBATIM,
  });
  box.value = findStep(session.state.steps, 'filter', path)?.text ?? '';
  box.onchange = () => {
    const text = box.value.trim();
    if (text === '') session.removeStep({ kind: 'filter', path });
    else session.addSteps([{ kind: 'filter', path, text }]);
  };
  return box;
}

/** The cell under a column's heading, which sets its type, filters by it, and opens its list. */
export function makeColumnTools(session: Session, column: Column, columns: readonly Column[]): HTMLElement {
  const { path } = column;
  if (path === '') return make('th');
  const offers = listSteps(column, columns).map(([label, step]) =>
    makeButton({ class: 'pill', 'aria-label': describeStep(step) }, () => session.addSteps([step]), label),
  );
  return make(
    'th',
    {},
    make('div', {}, makeTypeMenu(session, path), makeFilterBox(session, path), ...offers),
  );
}
