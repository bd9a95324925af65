import { ConvertError } from '../../../core/convert-error.js';
import type { Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import { findRepeatedName } from '../read/attributes.js';
import * as faults from '../read/syntax-errors.js';
import { matchAt, mayStayOpen, readStartTag, type StartTag } from './tags.js';

/** A DOCTYPE up to its last `>`, and where it stands. */
export interface Doctype {
  text: string;
  start: { line: number; column: number };
}

/** Markup that fast-xml-parser reads right. */
export interface CheckedMarkup {
  xml: string;
  /** The line of each element, in the order of their start tags. */
  lines: number[];
  /** For each root, its DOCTYPE if it has one. */
  doctypes: (Doctype | undefined)[];
}

interface OpenTag {
  name: string;
  line: number;
  /** Where its `>` is among the pieces, if it may turn out to need no closing tag. */
  voidAt: number | undefined;
}

const CLOSING_TAG = /<\/([^ \t\n<>]+)[ \t\n]*>/y;
const OTHER_MARKUP = /<(?:!--|!\[CDATA\[|\?(?=[\p{L}_:])|!DOCTYPE)/iuy;
const DOCTYPE_TOKEN = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|[[\]>]/g;
/** What holds no data after a root: spaces, control characters, a byte-order mark and a code fence. */
const NOT_PADDING = /[^\s\p{Cc}`]/u;
/** fast-xml-parser joins text one character at a time. CDATA lets it drop those joints, and this cuts no reference. */
const LONG_TEXT = /[^]{4096}[^\s&]{0,256}/g;

/** fast-xml-parser refuses names such as `constructor`, and cuts names at spaces that XML allows in them. */
const disguise = (name: string): string => `.${name.replace(/\s/g, encodeURIComponent)}`;

export const undisguise = (name: string): string => decodeURIComponent(name.slice(1));

/**
 * fast-xml-parser checks nothing: any closing tag closes the open element, a cut-off end is dropped, and every `<`
 * starts a tag. This refuses the first two, and rewrites the markup that it would misread.
 */
export class MarkupChecker {
  readonly #text: string;
  readonly #pieces: string[] = [];
  readonly #lines: number[] = [];
  readonly #doctypes: CheckedMarkup['doctypes'] = [];
  readonly #open: OpenTag[] = [];
  #doctype: Doctype | undefined;
  #line = 1;
  #lineStart = 0;
  #nextBreak: number;

  constructor(text: string) {
    this.#text = text.replace(/\r\n?/g, '\n');
    this.#nextBreak = this.#text.indexOf('\n');
  }

  check(): CheckedMarkup {
    const text = this.#text;
    let index = endOfNotices(text);
    for (let start; (start = text.indexOf('<', index)) !== -1; index = this.#markup(start)) {
      this.#addText(index, start);
    }
    this.#addText(index, text.length);
    const unclosed = this.#open.findLast(({ voidAt }) => voidAt === undefined) ?? this.#open[0];
    if (unclosed) this.#fail(faults.endsInElement(unclosed.name, unclosed.line), text.length);
    if (this.#lines.length === 0) this.#fail(faults.NO_ROOT, text.length);
    return { xml: this.#pieces.join(''), lines: this.#lines, doctypes: this.#doctypes };
  }

  /** Takes what starts with the `<` at `start`, and gives its end. */
  #markup(start: number): number {
    const text = this.#text;
    const closing = matchAt(CLOSING_TAG, text, start);
    if (closing) return this.#closeTag(closing[1]!, start) + closing[0].length;
    const opener = matchAt(OTHER_MARKUP, text, start)?.[0];
    if (opener === '<?') return this.#endOf('?>', start, opener);
    if (opener === '<!--') return this.#endOf('-->', start, opener);
    if (opener === '<![CDATA[') {
      const end = this.#endOf(']]>', start, opener);
      if (this.#open.length === 0) this.#fail(faults.textOutsideRoot(opener), start);
      this.#pieces.push(text.slice(start, end));
      return end;
    }
    if (opener?.toUpperCase() === '<!DOCTYPE') return this.#passDoctype(start);

    const tag = readStartTag(text, start);
    if (tag === 'broken') this.#fail(brokenTag(text.slice(start, start + 100)), start);
    if (tag !== 'text') return this.#openTag(tag, start);
    if (this.#open.length > 0) this.#pieces.push('&lt;');
    else this.#addText(start, start + 1);
    return start + 1;
  }

  #addText(start: number, end: number): void {
    if (start === end) return;
    const text = this.#text.slice(start, end);
    if (this.#open.length > 0) {
      this.#pieces.push(text.length > 4096 ? text.replace(LONG_TEXT, '$&<![CDATA[]]>') : text);
    } else if (this.#lines.length > 0) {
      const ink = NOT_PADDING.exec(text);
      if (ink) this.#fail(faults.textOutsideRoot(ink[0]), start + ink.index);
    }
  }

  #openTag(tag: StartTag, start: number): number {
    const { name, attributes, isEmpty } = tag;
    const repeated = findRepeatedName(attributes);
    if (repeated !== undefined) this.#fail(faults.repeatedAttribute(name, repeated), start);
    const { line } = this.#positionOf(start);
    this.#lines.push(line);
    if (this.#open.length === 0) this.#doctypes.push(this.#doctype);
    this.#doctype = undefined;

    const list = attributes.map((part, at) => (at % 2 === 0 ? ` ${disguise(part)}=` : part));
    const count = this.#pieces.push(`<${disguise(name)}${list.join('')}`, isEmpty ? '/>' : '>');
    if (!isEmpty) this.#open.push({ name, line, voidAt: mayStayOpen(tag) ? count - 1 : undefined });
    return tag.end;
  }

  #closeTag(name: string, start: number): number {
    let open = this.#open.pop();
    for (
      ;
      open?.voidAt !== undefined && open.name !== name && this.#open.length > 0;
      open = this.#open.pop()
    ) {
      this.#pieces[open.voidAt] = '/>';
    }
    if (open?.name !== name) this.#fail(faults.wrongClosingTag(name, open?.name, open?.line), start);
    this.#pieces.push(`</${disguise(name)}>`);
    return start;
  }

  #passDoctype(start: number): number {
    let isInSubset = false;
    DOCTYPE_TOKEN.lastIndex = start;
    for (let token; (token = DOCTYPE_TOKEN.exec(this.#text)?.[0]);) {
      if (token === '[' || token === ']') isInSubset = token === '[';
      if (token !== '>' || isInSubset) continue;
      const text = `<!DOCTYPE${this.#text.slice(start + '<!DOCTYPE'.length, DOCTYPE_TOKEN.lastIndex - 1)}`;
      if (this.#open.length === 0) this.#doctype = { text, start: this.#positionOf(start) };
      return DOCTYPE_TOKEN.lastIndex;
    }
    return this.#failInMarkup(start);
  }

  #endOf(closer: string, start: number, opener: string): number {
    const index = this.#text.indexOf(closer, start + opener.length);
    return index === -1 ? this.#failInMarkup(start) : index + closer.length;
  }

  /** Each `index` must be at or after the one before. */
  #positionOf(index: number): Doctype['start'] {
    for (; this.#nextBreak !== -1 && this.#nextBreak < index; this.#line++) {
      this.#lineStart = this.#nextBreak + 1;
      this.#nextBreak = this.#text.indexOf('\n', this.#lineStart);
    }
    return { line: this.#line, column: index - this.#lineStart + 1 };
  }

  #failInMarkup(start: number): never {
    this.#fail(faults.endsInMarkup(this.#positionOf(start).line), this.#text.length);
  }

  #fail(reason: Message, index: number): never {
    throw new ConvertError('BAD_XML', reason, this.#positionOf(index));
  }
}

function brokenTag(start: string): string {
  return `The tag that starts with ${quote(start)} is cut off, or its attributes cannot be told apart. Put each value in quotes, and write a quote inside one as "&quot;".`;
}

/** Where the XML declaration stands, if only text and the tags of PHP's notices come before it. Otherwise 0. */
function endOfNotices(text: string): number {
  const start = Math.max(text.indexOf('<?xml '), 0);
  const before = text.slice(0, start);
  return /<br ?\/?>/.test(before) && /<\/b>:/.test(before) && !/<(?!\/?br?\b)/.test(before) ? start : 0;
}
