import type { ReadContext } from '../../../core/read-context.js';
import type { XmlHandler } from './handler.js';
import { Scanner } from './scanner.js';
import { Survey } from './survey.js';
import { walkTree } from './walk-tree.js';

/** A longer text is read in one pass rather than two. */
const MAX_LENGTH = 16_000_000;
/** fast-xml-parser joins text a character at a time, which takes dozens of bytes for each. */
const MAX_SECTION = 262_144;
/** It lists an element's attributes again for each piece of its text. */
const MAX_ATTRIBUTES = 100;
/** The walk over its tree is recursive. */
const MAX_DEPTH = 512;

/**
 * What fast-xml-parser misreads: processing instructions, tags that it refuses or renames, and the two
 * name characters that JavaScript counts as spaces.
 */
const MISREAD = /<(?:\?|__|constructor|prototype|hasOwnProperty|toString|valueOf)|[\u1680\uFEFF]/;

/**
 * Tells a handler of the elements of a whole text. saxes checks the text, and fast-xml-parser builds its
 * tree. A document that fast-xml-parser would get wrong, or be slow on, is read as a stream is.
 */
export function readDocument(text: string, context: ReadContext, handler: XmlHandler): void {
  if (text.length <= MAX_LENGTH) {
    const survey = new Survey(text, context);
    if (suitsTree(text, survey)) {
      walkTree(text, survey, handler);
      return;
    }
  }
  new Scanner(context, handler).scan(text);
}

function suitsTree(text: string, { sections, mostAttributes, greatestDepth }: Survey): boolean {
  return (
    mostAttributes <= MAX_ATTRIBUTES &&
    greatestDepth <= MAX_DEPTH &&
    sections.every(({ start, end }) => end - start <= MAX_SECTION && !MISREAD.test(text.slice(start, end)))
  );
}
