import { checkChoice } from '../../../core/check-options.js';
import type { Input } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import type { XmlReadOptions, XmlWonkyOption } from '../options.js';
import { mayBeWonky, scanAfterFault, scanWonky } from '../wonky/scan-wonky.js';
import type { XmlHandler } from './handler.js';
import { Scanner } from './scanner.js';
import { resolveShape } from './shape-settings.js';
import { Shaper } from './shaper.js';

type Document = Record<string, unknown>;

/** Reads a whole document as a dict whose one key is the root's tag. Several, which `wonky` allows, are a list. */
export function readDocument(
  input: Input,
  options: XmlReadOptions & Partial<XmlWonkyOption>,
  context: ReadContext,
): Document | Document[] {
  const { wonky = false } = options;
  checkChoice('wonky', wonky, [true, false, 'auto']);
  const settings = resolveShape(options);
  const text = decodeInput(input, context, { encoding: options.encoding, xml: true });
  context.announce();

  const read = (scan: (handler: XmlHandler) => void): Document | Document[] => {
    const documents: Document[] = [];
    // A computed key is an own property even when it is `__proto__`.
    scan(new Shaper(settings, context.warn, (root, tag) => documents.push({ [tag]: root })));
    return documents.length === 1 ? documents[0]! : documents;
  };
  if (wonky === true) return read((handler) => scanWonky(text, context, handler));
  try {
    return read((handler) => new Scanner(context, handler).scan(text));
  } catch (fault) {
    if (!wonky || !mayBeWonky(fault)) throw fault;
    return read((handler) => scanAfterFault(fault, text, context, handler));
  }
}
