import type { ReadContext } from '../../core/read-context.js';
import type { XmlHandler } from './handler.js';
import { Scanner } from './scanner.js';
import { Survey } from './survey.js';
import { walkTree } from './walk-tree.js';

// Past these sizes fast-xml-parser is not linear, or needs many times the memory of the result: it
// holds a whole second tree, joins text a character at a time, and lists an element's attributes
// again for each piece of its text.
const MAX_LENGTH = 16_000_000;
const MAX_GAP = 65_536;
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
    const root = text.slice(survey.rootStart, survey.rootEnd);
    if (suitsTree(survey) && !MISREAD.test(root)) {
      walkTree(root, survey, handler);
      return;
    }
  }
  const scanner = new Scanner(context, handler);
  scanner.feed(text);
  scanner.finish();
}

function suitsTree({ longestGap, mostAttributes, greatestDepth }: Survey): boolean {
  return longestGap <= MAX_GAP && mostAttributes <= MAX_ATTRIBUTES && greatestDepth <= MAX_DEPTH;
}
