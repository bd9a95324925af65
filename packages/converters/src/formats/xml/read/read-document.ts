import type { Input } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import type { XmlReadOptions } from '../options.js';
import { Scanner } from './scanner.js';
import { resolveShape } from './shape-settings.js';
import { Shaper } from './shaper.js';

/** Reads a whole document as a dict whose one key is the root's tag. */
export function readDocument(
  input: Input,
  options: XmlReadOptions,
  context: ReadContext,
): Record<string, unknown> {
  const settings = resolveShape(options);
  const text = decodeInput(input, context, { encoding: options.encoding, xml: true });
  context.announce();

  let document = {};
  // A computed key is an own property even when it is `__proto__`.
  const shaper = new Shaper(settings, context.warn, (root, tag) => (document = { [tag]: root }));
  new Scanner(context, shaper).scan(text);
  return document;
}
