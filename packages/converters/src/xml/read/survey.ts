import type { ReadContext } from '../../core/read-context.js';
import type { Entities } from './entities.js';
import type { Attributes, XmlHandler } from './handler.js';
import { Scanner } from './scanner.js';

/** Checks that a whole document is well-formed, and notes what building its tree needs to know. */
export class Survey implements XmlHandler {
  /** The line of every element, in the order of their start tags. */
  readonly lines: number[] = [];
  rootStart = 0;
  rootEnd = 0;
  greatestDepth = 0;
  mostAttributes = 0;
  /** The most characters from one tag to the next. */
  longestGap = 0;

  readonly #scanner: Scanner;
  #depth = 0;
  #lastTagEnd = 0;

  constructor(text: string, context: ReadContext) {
    this.#scanner = new Scanner(context, this);
    this.#scanner.feed(text);
    this.#scanner.finish();
  }

  get entities(): Entities {
    return this.#scanner.entities;
  }

  open(_name: string, attributes: Attributes | undefined, line: number): void {
    if (this.#depth === 0) this.rootStart = this.#lastTagEnd = this.#scanner.mark.offset;
    this.lines.push(line);
    this.greatestDepth = Math.max(this.greatestDepth, ++this.#depth);
    if (attributes) this.mostAttributes = Math.max(this.mostAttributes, attributes.length / 2);
    this.#passTag();
  }

  text(): void {}

  close(): void {
    if (--this.#depth === 0) this.rootEnd = this.#scanner.position;
    this.#passTag();
  }

  #passTag(): void {
    const { position } = this.#scanner;
    this.longestGap = Math.max(this.longestGap, position - this.#lastTagEnd);
    this.#lastTagEnd = position;
  }
}
