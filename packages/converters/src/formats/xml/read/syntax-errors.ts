import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import { codePointName, findIllegalCharacter } from '../characters.js';

export const BARE_AMPERSAND = 'Found an "&" that starts no reference. Write it as "&amp;".';
export const CDATA_END_IN_TEXT = 'Found "]]>" in text. Write it as "]]&gt;".';

export function illegalCharacter(character: string): Message {
  return say`Found the character ${codePointName(character)}, which XML does not allow. Remove it, or check ${setting('encoding')}.`;
}

export const NO_ROOT = 'Expected a root element, but the input ends without one.';

export function textOutsideRoot(found: string): string {
  return `Found text (${quote(found)}) outside the root element. An XML document is one element, with all text inside it.`;
}

export function repeatedAttribute(tag: string, name: string): string {
  return `The tag ${quote(tag)} has the attribute ${quote(name)} twice. Remove one.`;
}

export function wrongClosingTag(
  name: string,
  open: string | undefined,
  openLine: number | undefined,
): string {
  const found = quote(`</${name}>`);
  return open === undefined
    ? `Found ${found}, but no element is open.`
    : `Expected ${quote(`</${open}>`)} for the element opened on line ${openLine}, but found ${found}.`;
}

export function endsInMarkup(line: number): string {
  return `The input ends inside the markup that starts on line ${line}. It is cut off, or a quote, comment or CDATA section is not closed.`;
}

export function endsInElement(tag: string, line: number | undefined): string {
  return `The input ends inside the element ${quote(tag)}, opened on line ${line}. It is cut off, or lacks a closing tag.`;
}

/** What was being read when saxes failed. */
export interface Scene {
  /** The last character read, or `undefined` at the end of the input. */
  found: string | undefined;
  /** The name of the tag or attribute being read. */
  name: string;
  /** The line of the tag, comment or other markup that is being read, if any is. */
  markupLine: number | undefined;
  /** The line of the innermost open element. */
  openLine: number | undefined;
}

const UNCLOSED = 'unclosed tag: ';

/** Rewords one of saxes' messages, so that it says what was found and what to do. */
export function explainSaxesError(message: string, scene: Scene): Message {
  const { found, name } = scene;
  if (found === undefined) return explainEarlyEnd(message, scene);
  if (findIllegalCharacter(found) !== undefined) return illegalCharacter(found);

  switch (message) {
    case 'disallowed character.':
      return `Found "<" in the value of the attribute ${quote(name)}. Close the value's quotes, or write "&lt;".`;
    case 'disallowed character in tag name':
    case 'disallowed character in tag name.':
      return `Found ${quote(found)} where a tag's name should be. If the "<" before it is text, write it as "&lt;".`;
    case 'text data outside of root node.':
      return textOutsideRoot(found);
    case 'documents may contain only one root.':
      return 'Found a second root element. An XML document has one, so wrap them all in another element.';
    case 'attribute without value.':
      return `The attribute ${quote(name)} has no value. Add ="" after its name.`;
    case 'unquoted attribute value.':
      return `The value of the attribute ${quote(name)} is not in quotes. Put it in quotes.`;
    case 'malformed comment.':
      return 'Found "--" inside a comment, where XML does not allow it. Put a space between the dashes.';
    case 'the string "]]>" is disallowed in char data.':
      return CDATA_END_IN_TEXT;
    case 'incorrect syntax.':
      return 'Expected "--", "[CDATA[" or "DOCTYPE" after "<!".';
    default:
      return `The XML is not well-formed at ${quote(found)}: ${message}`;
  }
}

function explainEarlyEnd(message: string, { markupLine, openLine }: Scene): string {
  if (markupLine !== undefined) return endsInMarkup(markupLine);
  return message.startsWith(UNCLOSED) ? endsInElement(message.slice(UNCLOSED.length), openLine) : NO_ROOT;
}
