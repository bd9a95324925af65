import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';

/** The characters that start a formula, as the inside of a character class. Some spreadsheets skip a leading NUL. */
export const FORMULA_STARTS = String.raw`=+\-@\t\r\0＝＋－＠`;
const FORMULA_START = new RegExp(`^[${FORMULA_STARTS}]`);

const NUMBER = String.raw`(?=[.,]?\d)(?:\d*|\d{1,3}(?:[.,'’ \xa0\u202f]\d{2,3}){0,99}[.,'’ \xa0\u202f]\d{3})(?:[.,]\d+)?`;
/** `R$5` and `CHF5` could name a cell, so letters need a space or decimals after them. */
const CURRENCY_BEFORE = String.raw`\p{Sc}\s?|[A-Z]{1,2}\$(?:\s|(?=\d+[.,]\d))|[A-Z]{3}\s|kr\.?\s`;
const CURRENCY_AFTER = String.raw`\s?[A-Z]{0,2}\p{Sc}|\s(?:[A-Z]{3}|kr\.?|zł|Kč|Ft|lei)|\s?[円元원]`;
/** A sign, alone or before a number, a percentage or an amount of money in either decimal style. */
const SIGNED_NUMBER = new RegExp(
  String.raw`^[+-](?:${NUMBER}(?:[eE][+-]?\d+)?(?:\s?%)?|\s?(?:${CURRENCY_BEFORE})${NUMBER}|\s?${NUMBER}(?:${CURRENCY_AFTER}))?$`,
  'u',
);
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
