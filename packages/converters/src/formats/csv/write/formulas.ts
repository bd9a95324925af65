import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';

const FORMULA_START = /^[=+\-@\t\r]/;
/** A sign, alone or before a number or percentage in either decimal style. */
const SIGNED_NUMBER =
  /^[+-](?:(?=[.,]?\d)(?:\d*|\d{1,3}(?:[., \xa0\u202f]\d{3}){1,99})(?:[.,]\d+)?(?:e[+-]?\d+)?(?:\s?%)?)?$/i;
/** How an XML attribute is named. */
const AT_NAME = /^@[\p{L}_][\p{L}\p{M}\p{N}_:.-]*$/u;

/** Puts `'` before text that a spreadsheet would run. */
export function escapeFormula(text: string, warn: Warn): string {
  if (!FORMULA_START.test(text) || SIGNED_NUMBER.test(text)) return text;
  warn('FORMULA_ESCAPED', escapeMessage(text));
  return `'${text}`;
}

function escapeMessage(text: string): () => Message {
  return () =>
    say`A spreadsheet would run ${quote(text)}, so such text was given a leading '. To write it as it is, add ${setting('escapeFormulas', false)}.`;
}

export function escapeHeaderFormula(name: string, warn: Warn): string {
  return AT_NAME.test(name) ? name : escapeFormula(name, warn);
}
