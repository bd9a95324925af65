import { ConvertError } from '../../../core/convert-error.js';
import { limitError } from '../../../core/limits.js';
import type { Message } from '../../../core/message.js';
import type { ReadContext } from '../../../core/read-context.js';
import { endOfName } from '../characters.js';
import { AttributeRules } from './attribute-rules.js';
import { findRepeatedName } from './attributes.js';
import { DoctypeReader } from './doctype.js';
import { Entities } from './entities.js';
import type { XmlHandler } from './handler.js';
import { LongText } from './long-text.js';
import { Saxes, TEXT_STATES } from './saxes.js';
import {
  BARE_AMPERSAND,
  explainSaxesError,
  illegalCharacter,
  repeatedAttribute,
  wrongClosingTag,
} from './syntax-errors.js';

/** The most characters that one call of `feed` should get. */
export const SLICE_LENGTH = 65_536;

const LESS_THAN = 0x3c;
const END_OF_CHUNK = -1;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Checks that a document, cut anywhere, is well-formed, and tells a handler of its elements. */
export class Scanner extends Saxes {
  readonly entities: Entities;
  /** Where the latest `<` stands. */
  readonly mark = { offset: 0, line: 1, column: 1 };

  readonly #context: ReadContext;
  readonly #handler: XmlHandler;
  /** Where the latest `&` stands. */
  readonly #reference = { line: 1, column: 1 };
  /** The line of each open element. */
  readonly #openLines: number[] = [];
  readonly #longText = new LongText();
  #attributeRules: AttributeRules | undefined;
  #attributes: string[] | undefined;
  /** The first half of a surrogate pair that a chunk ended with. */
  #halfPair = '';
  #ended = false;

  constructor(context: ReadContext, handler: XmlHandler) {
    super({ defaultXMLVersion: '1.0', forceXMLVersion: true });
    this.#context = context;
    this.#handler = handler;
    this.entities = new Entities(context.limits, this.#reference);
    const onText = (text: string): void => handler.text(this.#longText.restore(text));
    this.on('text', onText);
    this.on('cdata', onText);
    this.on('closetag', () => {
      this.#openLines.pop();
      handler.close();
    });
    this.on('doctype', (text) => {
      this.#attributeRules = new AttributeRules(context.warn);
      const doctype = `<!DOCTYPE${this.#longText.restore(text)}`;
      new DoctypeReader(doctype, this.mark, this.entities, this.#attributeRules).read();
    });
  }

  /** Reads a whole document. */
  scan(text: string): void {
    for (let at = 0; at < text.length; at += SLICE_LENGTH) this.feed(text.slice(at, at + SLICE_LENGTH));
    this.finish();
  }

  feed(chunk: string): void {
    let text = this.#halfPair + chunk;
    // saxes takes whatever follows half a surrogate pair, even a `<`, for the other half.
    const lone = text.search(LONE_SURROGATE);
    const rest = lone < 0 ? '' : text.slice(lone);
    if (lone >= 0) text = text.slice(0, lone);
    this.write(text);
    this.#halfPair = rest;
    if (rest.length > 1) this.#refuseHalfPair();
    this.text = this.#longText.setAside(this.text);
  }

  finish(): void {
    if (this.#halfPair) this.#refuseHalfPair();
    this.#ended = true;
    this.write(null);
  }

  #refuseHalfPair(): never {
    throw badXml(illegalCharacter(this.#halfPair[0]!), this.line, this.#columnAt(this.chunkPosition));
  }

  /** The column of an offset in the current line. saxes' own counts code points, not UTF-16 units. */
  #columnAt(offset: number): number {
    return Math.max(offset - this.positionAtNewLine, 0) + 1;
  }

  protected override fail(message: string): never {
    if (message === 'empty entity name.') throw new ConvertError('BAD_XML', BARE_AMPERSAND, this.#reference);
    const found = this.#ended ? undefined : String.fromCodePoint(this.chunk.codePointAt(this.prevI) ?? 0);
    const reason = explainSaxesError(message, {
      found,
      name: this.name,
      markupLine: TEXT_STATES.includes(this.state) ? undefined : this.mark.line,
      openLine: this.#openLines.at(-1),
    });
    throw badXml(reason, this.line, this.#columnAt(this.chunkPosition + (this.#ended ? 0 : this.prevI)));
  }

  /** Accepts blank lines before the XML declaration. */
  protected override sBeginWhitespace(): void {
    super.sBeginWhitespace();
    this.xmlDeclPossible = true;
  }

  /** Refuses text outside the root at its first character, and keeps the whitespace there from the handler. */
  protected override handleTextOutsideRoot(): void {
    const code = this.skipSpaces();
    if (code === END_OF_CHUNK) return;
    if (code !== LESS_THAN) this.fail('text data outside of root node.');
    this.unget();
    super.handleTextOutsideRoot();
  }

  protected override sOpenWaka(): void {
    this.mark.offset = this.position - 1;
    this.mark.line = this.line;
    this.mark.column = this.#columnAt(this.mark.offset);
    super.sOpenWaka();
  }

  /** Refuses a bare `&` where it stands. saxes would read on to the next `;`, however far that is. */
  protected override sEntity(): void {
    const { chunk, i } = this;
    if (this.entity === '') {
      this.#reference.line = this.line;
      this.#reference.column = this.#columnAt(this.position - 1);
    }
    const end = endOfName(chunk, this.entity === '' && chunk[i] === '#' ? i + 1 : i);
    if (end < chunk.length && chunk[end] !== ';')
      throw new ConvertError('BAD_XML', BARE_AMPERSAND, this.#reference);
    super.sEntity();
  }

  protected override parseEntity(entity: string): string {
    return this.entities.resolve(entity, this.name === '' ? 'text' : 'attribute');
  }

  protected override pushAttribPlain(name: string, text: string): void {
    const value = this.#longText.restore(text);
    if (this.#attributes === undefined) this.#attributes = [name, value];
    else this.#attributes.push(name, value);
  }

  /** Ends a start tag. It stands in for saxes' own table of attributes, which takes a third of its time. */
  protected override processAttribsPlain(): void {
    const { name } = this.tag;
    const { line, column } = this.mark;
    const attributes = this.#attributes;
    this.#attributes = undefined;

    const repeated = attributes && findRepeatedName(attributes);
    if (repeated !== undefined) throw badXml(repeatedAttribute(name, repeated), line, column);
    const { limits } = this.#context;
    if (this.#openLines.push(line) > limits.maxDepth) throw limitError('maxDepth', limits, this.mark);
    this.#handler.open(name, attributes, line);
    if (this.#attributeRules && !this.#handler.isPassingOver?.())
      this.#attributeRules.check(name, attributes, line);
  }

  /** Checks a closing tag before the handler hears of it. saxes checks it after. */
  protected override closeTag(): void {
    const open = this.tags[this.tags.length - 1]?.name;
    if (open !== this.name) {
      const reason = wrongClosingTag(this.name, open, this.#openLines.at(-1));
      throw badXml(reason, this.mark.line, this.mark.column);
    }
    super.closeTag();
  }
}

function badXml(reason: Message, line: number, column: number): ConvertError {
  return new ConvertError('BAD_XML', reason, { line, column });
}
