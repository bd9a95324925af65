import { WholeReadingNeeded, type DocumentVisitor } from '../../../core/document-visitor.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { RecordParser } from '../../../core/records.js';
import { SOURCE_JSON } from '../options.js';
import { END } from './chars.js';
import { createParserOf } from './json-parser.js';
import { passValue } from './pass-value.js';
import { peekTopLevel } from './read-document.js';

/** Makes a parser that tells `visitor` of a document. */
export function createJsonWalker(context: ReadContext, visitor: DocumentVisitor): RecordParser {
  return createParserOf(SOURCE_JSON, context, true, function* (reader) {
    const { scanner } = reader;
    if ((yield* peekTopLevel(scanner)) === END) throw scanner.unexpected('a value');
    yield* passValue(reader, 0, visitor);
    // Several values are a list, which changes the meaning of all that the visitor was told.
    if ((yield* peekTopLevel(scanner)) !== END) throw new WholeReadingNeeded();
  });
}
