import type { TableChoice } from '../jobs/types.js';
import type { Session } from '../state/session.js';
import { describeStep, type Step } from '../state/steps.js';
import { byId, make, makeButton } from './dom.js';
import { numeral } from './words.js';

function makeChoice(session: Session, { label, count, setting, isChosen }: TableChoice): HTMLElement {
  const attributes = { class: 'pill', 'aria-current': String(isChosen), 'aria-label': label };
  const counted = count === undefined ? [] : [' ', make('small', {}, numeral(count))];
  return makeButton(attributes, () => session.chooseTable(setting), label, ...counted);
}

function makeStep(session: Session, step: Step): HTMLElement {
  const label = describeStep(step);
  const undo = (): void => {
    session.removeStep(step);
    byId('table').focus();
  };
  return makeButton({ class: 'pill step', 'aria-label': `Undo ${label}` }, undo, label);
}

function fill(id: string, title: string, buttons: readonly HTMLElement[]): void {
  const bar = byId(id);
  const hadFocus = bar.contains(document.activeElement);
  bar.replaceChildren(make('span', {}, title), ...buttons);
  bar.hidden = buttons.length === 0;
  if (hadFocus) bar.querySelector<HTMLElement>('[aria-current="true"]')?.focus();
}

/** Offers the other tables and sheets of the input, and lists what was done to the rows, to be undone. */
export function mountRowChoices(session: Session): void {
  session.onChange(({ input, inspection, steps }, previous) => {
    // After an error the tables stay, so that another can be chosen.
    if (input !== previous.input || (inspection?.value && inspection !== previous.inspection)) {
      fill(
        'tables',
        'Tables',
        (inspection?.value?.choices ?? []).map((choice) => makeChoice(session, choice)),
      );
    }
    if (steps !== previous.steps)
      fill(
        'steps',
        'Applied',
        steps.map((step) => makeStep(session, step)),
      );
  });
}
