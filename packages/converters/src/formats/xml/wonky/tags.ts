import { isXmlName } from '../characters.js';

/** A start tag, as it was meant. */
export interface StartTag {
  name: string;
  /** Names and values in turn. Each value is in quotes, with its references as they stood. */
  attributes: string[];
  isEmpty: boolean;
  end: number;
}

// Line ends are normalised by now. `\s` would also match characters that may be part of a name.
const TAG_NAME = /<([^ \t\n<>/]+)/y;
const ATTRIBUTE =
  /[ \t\n]+([^ \t\n<>/="']+)(?:[ \t\n]*=[ \t\n]*("[^"]*"|'[^']*'|[^ \t\n<>"']+?(?=[ \t\n]|\/?>)))?/y;
const TAG_END = /[ \t\n]*(\/?)>/y;
/** What shows that a name after a `<` was meant as a tag. */
const TAG_LIKE = /[ \t\n]*\/|[ \t\n]+[^ \t\n<>=]+[ \t\n]*=/y;

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Reads what follows the `<` at `start`: a tag, one too broken to be sure of, or text such as `1 < 2`. */
export function readStartTag(text: string, start: number): StartTag | 'broken' | 'text' {
  const name = matchAt(TAG_NAME, text, start)?.[1];
  if (name === undefined || !isXmlName(name)) return 'text';
  const afterName = TAG_NAME.lastIndex;
  const attributes: string[] = [];
  let index = afterName;
  let hasBareValue = false;
  for (let match; (match = matchAt(ATTRIBUTE, text, index)); index = ATTRIBUTE.lastIndex) {
    const [, key, value] = match;
    // In `by=Jane Austen`, the last word is no attribute.
    if (!isXmlName(key!) || (value === undefined && hasBareValue)) break;
    hasBareValue = value !== undefined && !/^["']/.test(value);
    attributes.push(key!, hasBareValue || value === undefined ? `"${value ?? ''}"` : value);
  }
  const end = matchAt(TAG_END, text, index);
  if (end) return { name, attributes, isEmpty: end[1] === '/', end: TAG_END.lastIndex };
  const isUrl = name.endsWith(':');
  const hasValue = attributes.some((value, at) => at % 2 === 1 && value !== '""');
  return !isUrl && (hasValue || matchAt(TAG_LIKE, text, afterName)) ? 'broken' : 'text';
}

/**
 * HTML's elements without content. Most have namesakes in XML, such as the `link` of a feed, so each is listed with
 * the attributes that mark it as HTML's.
 */
const VOID_ELEMENTS: Readonly<Record<string, readonly string[]>> = {
  br: [],
  hr: [],
  wbr: [],
  area: ['shape', 'href'],
  base: ['href', 'target'],
  col: ['span', 'width', 'style', 'class'],
  embed: ['src'],
  img: ['src', 'srcset', 'alt'],
  input: ['type', 'name', 'value'],
  link: ['rel', 'href'],
  meta: ['charset', 'content'],
  param: ['value'],
  source: ['src', 'srcset'],
  track: ['src'],
};

/** Whether a tag is one that HTML does not close. */
export function mayStayOpen({ name, attributes }: StartTag): boolean {
  const tag = name.toLowerCase();
  if (!Object.hasOwn(VOID_ELEMENTS, tag)) return false;
  const marks = VOID_ELEMENTS[tag]!;
  return (
    marks.length === 0 || attributes.some((key, at) => at % 2 === 0 && marks.includes(key.toLowerCase()))
  );
}
