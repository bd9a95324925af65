import type { FormatName, NamedSetting } from 'dictkit/converters';
import { Runner } from '../jobs/runner.js';
import { affectsRows, controlFor, textFor, type Control } from './controls.js';
import { fieldName } from './field-name.js';
import { editedInput, isRevision, textInput, type Input } from './input.js';
import { convertSettings, inspectSettings } from './settings.js';
import type { Field, Recipe, State } from './state.js';
import { isSamePath, stepsOfRemedy, type Step } from './steps.js';

/** Long enough that typing does not start a job for each key. */
const PAUSE_MS = 100;

type Listener = (state: State, previous: State) => void;

/** Holds the page's state, and keeps its results in step with what the user asks for. */
export class Session {
  #state: State = { input: textInput(''), choices: {}, steps: [], fields: [], to: 'json' };
  readonly #listeners: Listener[] = [];
  readonly #runner = new Runner();
  #timer: number | undefined;

  get state(): State {
    return this.#state;
  }

  onChange(listener: Listener): void {
    this.#listeners.push(listener);
  }

  /** Starts over with another input. Without a recipe, the present one stays only for a revision. */
  open(input: Input, recipe?: Recipe): void {
    const start =
      recipe ?? (isRevision(this.#state.input, input) ? {} : { choices: {}, steps: [], fields: [] });
    this.#change({ input, ...start, inspection: undefined, conversion: undefined }, 'inspect');
  }

  edit(text: string): void {
    const { input, choices } = this.#state;
    // An encoding that was chosen for a file's bytes is wrong for its edited text.
    const kept = input.isOnDisk ? { ...choices, encoding: '' } : choices;
    this.#change({ input: editedInput(input, text), choices: kept }, 'inspect');
  }

  choose(control: Control, text: string): void {
    const choices = { ...this.#state.choices, [control.name]: text };
    // The converters take detected types or named ones, not both.
    const steps = this.#state.steps.filter(({ kind }) => kind !== 'type' || choices.types !== 'auto');
    this.#change({ choices, steps }, affectsRows(control) ? 'inspect' : 'convert');
  }

  /** Sets what a message suggests. */
  apply(remedy: NamedSetting): void {
    const steps = stepsOfRemedy(remedy);
    if (steps.length > 0) return this.addSteps(steps);
    const control = controlFor(remedy.name)!;
    this.choose(control, textFor(control, remedy.value));
  }

  /** Turns to other rows, to which the present paths do not apply. */
  chooseTable(setting: NamedSetting): void {
    this.#update({ steps: [], fields: [], choices: { ...this.#state.choices, table: '' } });
    this.apply(setting);
  }

  /** A step replaces one of its kind for the same path, and a list is either expanded or pivoted. */
  addSteps(added: readonly Step[]): void {
    const { choices, inspection } = this.#state;
    const replacesAuto = choices.types === 'auto' && added.some(({ kind }) => kind === 'type');
    const detected = (replacesAuto ? (inspection?.value?.columns ?? []) : []).flatMap(({ path, types }) =>
      types
        .filter((type) => type === 'number' || type === 'boolean')
        .map((type): Step => ({ kind: 'type', path, type })),
    );
    const slot = ({ kind }: Step): string => (kind === 'pivot' ? 'expand' : kind);
    const kept = [...this.#state.steps, ...detected].filter(
      (step) => !added.some((other) => slot(other) === slot(step) && isSamePath(other.path, step.path)),
    );
    this.#change(
      { steps: [...kept, ...added], choices: replacesAuto ? { ...choices, types: '' } : choices },
      'inspect',
    );
  }

  removeStep({ kind, path }: Pick<Step, 'kind' | 'path'>): void {
    const steps = this.#state.steps.filter((step) => step.kind !== kind || !isSamePath(step.path, path));
    this.#change({ steps }, 'inspect');
  }

  setFormat(to: FormatName): void {
    this.#change({ to }, 'convert');
  }

  setFields(fields: readonly Field[]): void {
    this.#change({ fields }, 'convert');
  }

  /** Adds a path to the mapping, or removes it if it is there. */
  toggleField(path: string): void {
    const { fields } = this.#state;
    const others = fields.filter((field) => !isSamePath(field[1], path));
    const taken = fields.map(([name]) => name);
    this.setFields(others.length < fields.length ? others : [...fields, [fieldName(path, taken), path]]);
  }

  #change(changes: Partial<State>, job: 'inspect' | 'convert'): void {
    // The conversion follows the inspection anyway, with the settings of that moment.
    if (job === 'convert' && this.#state.pending === 'inspect') return this.#update(changes);
    this.#runner.cancel();
    window.clearTimeout(this.#timer);
    this.#update({ ...changes, pending: job });
    this.#timer = window.setTimeout(() => (job === 'inspect' ? this.#inspect() : this.#convert()), PAUSE_MS);
  }

  #inspect(): void {
    const { file, text } = this.#state.input;
    if (text === '')
      return this.#update({ inspection: undefined, conversion: undefined, pending: undefined });
    this.#runner.run('inspect', { file, settings: inspectSettings(this.#state) }, (inspection) => {
      this.#update({ inspection, pending: 'convert' });
      this.#convert();
    });
  }

  #convert(): void {
    const { input, inspection } = this.#state;
    if (!inspection?.value) return this.#update({ conversion: undefined, pending: undefined });
    this.#runner.run('convert', { file: input.file, settings: convertSettings(this.#state) }, (conversion) =>
      this.#update({ conversion, pending: undefined }),
    );
  }

  #update(changes: Partial<State>): void {
    const previous = this.#state;
    this.#state = { ...previous, ...changes };
    for (const listener of this.#listeners) listener(this.#state, previous);
  }
}
