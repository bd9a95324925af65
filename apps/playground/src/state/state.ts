import type { FormatName } from 'dictkit/converters';
import type { JobOutcome, Notice } from '../jobs/types.js';
import type { Choices } from './controls.js';
import type { Input } from './input.js';
import type { Step } from './steps.js';

export type Field = readonly [name: string, path: string];

/** What the user wants done with an input. */
export interface Recipe {
  choices: Choices;
  steps: readonly Step[];
  fields: readonly Field[];
  to: FormatName;
}

/** All that the page shows. Results stay while newer ones are on their way, so that nothing flickers. */
export interface State extends Recipe {
  input: Input;
  inspection?: JobOutcome<'inspect'> | undefined;
  conversion?: JobOutcome<'convert'> | undefined;
  /** The first job whose result is out of date. */
  pending?: 'inspect' | 'convert' | undefined;
}

const SEVERITIES = ['error', 'warning', 'hint'];

/** The error, if any, then the warnings, then the hints. Both jobs read the input, so they may give the same ones. */
export function noticesOf({ inspection, conversion }: State): Notice[] {
  const all = [...(inspection?.notices ?? []), ...(conversion?.notices ?? [])];
  const distinct = [...new Map(all.map((notice) => [notice.code, notice])).values()];
  return distinct.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
