import type { ReadContext } from '../../../core/read-context.js';
import type { Attributes } from './attributes.js';
import type { Entities } from './entities.js';
import type { XmlHandler } from './handler.js';
import { Scanner } from './scanner.js';

/** A stretch of the root element that ends with a tag. */
export interface Section {
  start: number;
  end: number;
  /** How many elements are open where it starts. */
  depth: number;
  /** How many elements end in it. */
  closes: number;
}

const SECTION_LENGTH = 32_768;

/** Checks that a whole document is well-formed, and notes what building its tree needs to know. */
export class Survey implements XmlHandler {
  /** The line of every element, in the order of their start tags. */
  readonly lines: number[] = [];
  /** The root element, from its start to its end. */
  readonly sections: Section[] = [];
  greatestDepth = 0;
  mostAttributes = 0;

  readonly #scanner: Scanner;
  #section: Section | undefined;
  #depth = 0;

  constructor(text: string, context: ReadContext) {
    this.#scanner = new Scanner(context, this);
    this.#scanner.scan(text);
  }

  get entities(): Entities {
    return this.#scanner.entities;
  }

  open(_name: string, attributes: Attributes | undefined, line: number): void {
    if (this.#depth === 0) this.#startSection(this.#scanner.mark.offset);
    this.lines.push(line);
    this.greatestDepth = Math.max(this.greatestDepth, ++this.#depth);
    if (attributes) this.mostAttributes = Math.max(this.mostAttributes, attributes.length / 2);
  }

  text(): void {}

  close(): void {
    const section = this.#section!;
    section.end = this.#scanner.position;
    section.closes++;
    if (--this.#depth > 0 && section.end - section.start >= SECTION_LENGTH) this.#startSection(section.end);
  }

  #startSection(start: number): void {
    this.#section = { start, end: start, depth: this.#depth, closes: 0 };
    this.sections.push(this.#section);
  }
}
