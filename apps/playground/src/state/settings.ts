import { dug, type ConvertSettings, type FormatName, type RowSettings } from 'dictkit';
import { affectsRows, CONTROLS, suits, type Choices, type Control } from './controls.js';
import type { Field, State } from './state.js';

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
export function inspectSettings({ input, choices }: State): Omit<RowSettings, 'fields'> {
  return { ...(input.encoding && { encoding: input.encoding }), ...chosen(choices, affectsRows) };
}

/** The settings of the output, and so of the command and the code that repeat it. */
export function convertSettings(state: State): PageSettings {
  const { choices, to, inspection } = state;
  const fields = state.fields.filter(([, path]) => path !== '');
  // Left to the fields, other rows might be chosen than those of the table in which they were clicked.
  const records = inspection?.detected?.records;
  return {
    ...inspectSettings(state),
    ...(fields.length > 0 && {
      ...(records !== undefined && { records }),
      fields,
      ...chosen(choices, ({ group }) => group === 'mapping'),
    }),
    to,
    ...chosen(choices, (control) => control.group === 'writing' && suits(control, to)),
  };
}
