import { formatTitles } from '../state/controls.js';
import type { Session } from '../state/session.js';
import type { State } from '../state/state.js';
import { byId, make } from './dom.js';
import { numeral } from './words.js';

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ',': 'comma',
  ';': 'semicolon',
  '\t': 'tab',
  '|': 'pipe',
};

function factsOf({ inspection }: State): Record<string, string | undefined> {
  const { format, encoding, delimiter, sheet } = inspection?.detected ?? {};
  const table = inspection?.value;
  return {
    Format: format && formatTitles('read')[format],
    Sheet: sheet,
    Encoding: encoding?.replace(/^utf.*/, (name) => name.toUpperCase()),
    Delimiter: delimiter && (DELIMITER_NAMES[delimiter] ?? JSON.stringify(delimiter)),
    Rows: table && numeral(table.rowCount),
    Fields: table && numeral(table.fieldCount),
  };
}

/** Shows what was found out about the input. */
export function mountDetected(session: Session): void {
  session.onChange((state, previous) => {
    if (state.inspection === previous.inspection) return;
    const facts = Object.entries(factsOf(state)).flatMap(([name, value]) =>
      value ? [make('div', {}, make('dt', {}, name), make('dd', {}, value))] : [],
    );
    byId('detected').replaceChildren(...facts);
  });
}
