import { ConvertError } from '../../../core/convert-error.js';
import type { Limits } from '../../../core/limits.js';
import { quote } from '../../../core/quote.js';
import { ReadContext } from '../../../core/read-context.js';
import { StreamDecoder } from '../../../text/stream-decoder.js';
import type { Attributes } from '../../xml/read/attributes.js';
import { Scanner, SLICE_LENGTH } from '../../xml/read/scanner.js';
import type { Reading } from './byte-reading.js';
import { damaged } from './faults.js';
import { unpack, type Part } from './zip.js';

/** Is told of a part's elements by their local names, since prefixes and namespaces differ between programs. */
export interface PartHandler {
  open(name: string, attributes: Attributes | undefined, parent: string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
  /** The fast path, for the one element that a part has many of. */
  readonly items?: {
    name: string;
    /** Reads the whole items in their plainest form that start at `at`, and says where they end. */
    readPlain(text: string, at: number): number;
  };
  /** Told how many characters have come. It gives `false` if no more are wanted. */
  advance?(length: number): boolean;
}

/** The text of an element, as far as the fast path reads it: without markup, and with only the usual references. */
export const PLAIN_TEXT = String.raw`[^<>&\0-\x08\x0b-\x1f\ufffe\uffff]*(?:&(?:amp|lt|gt|quot);[^<>&\0-\x08\x0b-\x1f\ufffe\uffff]*){0,100}`;
const CHARACTERS: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
};

export function decodePlainText(text: string): string {
  return text.includes('&') ? text.replace(/&\w+;/g, (reference) => CHARACTERS[reference]!) : text;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function attributeOf(attributes: Attributes = [], name: string): string | undefined {
  for (let at = 0; at < attributes.length; at += 2) {
    const found = attributes[at]!;
    if (found === name || (found.endsWith(`:${name}`) && !found.startsWith('xml'))) return attributes[at + 1];
  }
  return undefined;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Gives text to the handler's fast path wherever an item has just ended, and all other text to the scanner. */
class PartParser {
  readonly #handler: PartHandler;
  readonly #scanner: Scanner;
  #lastClosed: string | undefined;
  #isBetweenItems = false;
  /** The start of an item that the fast path has yet to see whole. */
  #held = '';

  constructor(handler: PartHandler, context: ReadContext) {
    const open: string[] = [];
    this.#handler = handler;
    this.#scanner = new Scanner(context, {
      open: (name, attributes) => {
        const parent = open.at(-1);
        open.push(localName(name));
        handler.open(open.at(-1)!, attributes, parent);
      },
      text: (text) => handler.text?.(text),
      close: () => {
        this.#lastClosed = open.pop()!;
        handler.close?.(this.#lastClosed);
      },
    });
  }

  write(piece: string): void {
    const { items } = this.#handler;
    if (!items) return this.#scan(piece);
    const endTag = `</${items.name}>`;
    const text = this.#held + piece;
    let at = 0;
    for (;;) {
      if (this.#isBetweenItems) at = items.readPlain(text, at);
      const found = text.indexOf(endTag, at);
      if (found < 0) break;
      // What looks like an end tag is one only if its last sign closes the element. It may be in a comment.
      this.#scan(text.slice(at, found + endTag.length - 1));
      this.#lastClosed = undefined;
      this.#scan('>');
      this.#isBetweenItems = this.#lastClosed === items.name;
      at = found + endTag.length;
    }
    this.#isBetweenItems &&= text.length - at < SLICE_LENGTH;
    this.#held = this.#isBetweenItems ? text.slice(at) : '';
    if (!this.#isBetweenItems) this.#scan(text.slice(at));
  }

  end(): void {
    this.#scan(this.#held);
    this.#scanner.finish();
  }

  #scan(text: string): void {
    for (let at = 0; at < text.length; at += SLICE_LENGTH)
      this.#scanner.feed(text.slice(at, at + SLICE_LENGTH));
  }
}

const XML_FAULTS: readonly string[] = [
  'BAD_XML',
  'BAD_ENCODING',
  'UNSUPPORTED_ENCODING',
  'EXTERNAL_ENTITY',
  'ENTITY_MARKUP',
];

export function* readXml(part: Part, handler: PartHandler, limits: Limits): Reading<void> {
  // Lines and warnings of the XML would mean nothing to a user.
  const context = new ReadContext({ limits, onWarning() {} });
  const decoder = new StreamDecoder(context, { xml: true });
  const parser = new PartParser(handler, context);
  let wantsMore = true;
  function write(text: string): boolean {
    if (decoder.fault) throw decoder.fault;
    parser.write(text);
    return (wantsMore = handler.advance?.(text.length) ?? true);
  }

  try {
    yield* unpack(part, (bytes) => write(decoder.write(bytes)));
    if (wantsMore && write(decoder.end())) parser.end();
  } catch (error) {
    if (!(error instanceof ConvertError) || !XML_FAULTS.includes(error.code)) throw error;
    throw Object.assign(damaged(`its part ${quote(part.name)} is not well-formed XML`), { cause: error });
  }
}
