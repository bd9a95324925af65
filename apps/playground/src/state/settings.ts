import { dug, type ConvertSettings, type FormatName, type RowSettings } from 'dictkit';
import { affectsRows, CONTROLS, suits, type Choices, type Control } from './controls.js';
import type { Field, State } from './state.js';
import { settingsOfSteps } from './steps.js';

/** Settings as the page makes them, whose fields are always pairs of text. */
export interface PageSettings extends ConvertSettings<FormatName> {
  fields?: readonly Field[];
}

function chosen(choices: Choices, isWanted: (control: Control) => boolean): Omit<ConvertSettings, 'fields'> {
  const settings = {};
  for (const { name, parse } of CONTROLS.filter(isWanted)) {
    const text = choices[name];
    if (text) dug(settings, name, parse ? parse(text) : text);
  }
  return settings;
}

/** The settings that decide the rows before mapping. */
export function inspectSettings({ input, choices, steps }: State): Omit<RowSettings, 'fields'> {
  return {
    ...(input.encoding && { encoding: input.encoding }),
    ...chosen(choices, affectsRows),
    ...settingsOfSteps(steps),
  };
}

/** The settings of the output, and so of the command and the code that repeat it. */
export function convertSettings(state: State): PageSettings {
  const { choices, steps, to, inspection } = state;
  const fields = state.fields.filter(([, path]) => path !== '');
  // Left to the fields or the output's format, other rows might be chosen than those of the table in which they were clicked.
  const records = inspection?.detected?.records;
  return {
    ...inspectSettings(state),
    ...(records !== undefined && fields.length + steps.length > 0 && { records }),
    ...(fields.length > 0 && { fields, ...chosen(choices, ({ group }) => group === 'mapping') }),
    to,
    ...chosen(choices, (control) => control.group === 'writing' && suits(control, to)),
  };
}
