import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { describe } from '../../../core/quote.js';
import { scalarText } from '../../../core/scalar-text.js';
import {
  codePointName,
  escapeAttributeText,
  escapeElementText,
  findIllegalCharacter,
} from '../characters.js';
import { describePlace, type Place } from './place.js';

/** Matches whatever might need an escape or be illegal, so that most values take one test. */
const NOT_PLAIN = /[^ !#-%'-;=?-\uD7FF]/;

/** Whether a value is written as text, rather than as elements. */
export function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || !(Array.isArray(value) || isDict(value));
}

export function escapeText(value: unknown, place: Place): string {
  return escape(toText(value, place), escapeElementText, place);
}

export function escapeAttribute(value: unknown, place: Place): string {
  return escape(toText(value, place), escapeAttributeText, place);
}

function escape(text: string, escaped: (text: string) => string, place: Place): string {
  if (!NOT_PLAIN.test(text)) return text;
  const illegal = findIllegalCharacter(text);
  if (illegal !== undefined) {
    throw new ConvertError(
      'BAD_CHARACTER',
      `The text at ${describePlace(place)} has the character ${codePointName(illegal)}, which XML cannot hold. Remove it, or write another format.`,
    );
  }
  return escaped(text);
}

function toText(value: unknown, place: Place): string {
  const text = isScalar(value) ? scalarText(value) : undefined;
  if (text !== undefined) return text;
  const remedy = isScalar(value)
    ? 'which XML cannot hold. Turn it into a dict, a list or text first.'
    : "but an attribute or an element's text must be a scalar. Give it another key.";
  throw new ConvertError(
    'BAD_VALUE',
    `The value at ${describePlace(place)} is ${describe(value)}, ${remedy}`,
  );
}
