import { ConvertError, type Position } from '../../../core/convert-error.js';
import { quote } from '../../../core/quote.js';
import { findIllegalCharacter } from '../characters.js';

/** Where a reference stands. An entity's whitespace is normalised only in an attribute. */
export type Place = 'text' | 'attribute';

/** What a DOCTYPE declares an entity to be: the text in its quotes, or the file that holds it. */
export type EntitySource = { literal: string } | { file: string };

const PREDEFINED = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);
const CHARACTER_NUMBER = /^#(?:[0-9]+|x[0-9a-fA-F]+)$/;
const LAST_CODE_POINT = 0x10ffff;

/** The character that `&name;` stands for in every document, if it does: `amp`, `#38` and `#x26` give `&`. */
export function decodeBuiltIn(name: string): string | undefined {
  if (name[0] !== '#') return PREDEFINED.get(name);
  const character = decodeNumber(name);
  return character !== undefined && findIllegalCharacter(character) === undefined ? character : undefined;
}

/** The character that a name such as `#38` or `#x26` numbers, whether or not XML allows it. */
export function decodeNumber(name: string): string | undefined {
  const code = CHARACTER_NUMBER.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
  return code > LAST_CODE_POINT ? undefined : String.fromCodePoint(code);
}

/** Turns the literal tabs and line breaks of an attribute's value into spaces. */
export function normalizeAttribute(raw: string): string {
  return raw.replace(/[\t\n\r]/g, ' ');
}

/** The text that is read in place of an entity: its literal, with only the character references decoded. */
export function replacementText(name: string, source: EntitySource, position: () => Position): string {
  if ('file' in source) {
    throw new ConvertError(
      'EXTERNAL_ENTITY',
      `The entity ${quote(name)} stands for the file ${quote(source.file)}, which is never opened. Put its content in place of the reference.`,
      position(),
    );
  }
  return source.literal.replace(/&(#[^&;]*);|%|&(?![^&;]+;)/g, (found, number: string | undefined) => {
    const character = number && decodeBuiltIn(number);
    if (character) return character;
    const reason = `The entity ${quote(name)} is declared with ${quote(found)}, which XML does not allow there. Write "&amp;" for an "&" and "&#37;" for a "%".`;
    throw new ConvertError('BAD_XML', reason, position());
  });
}
