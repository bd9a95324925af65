import type { Input } from '../../core/options.js';
import { ReadContext } from '../../core/read-context.js';
import { decodeInput } from '../../text/decode-input.js';
import type { XmlCompactMode, XmlDefaultMode, XmlReadOptions } from './options.js';
import { readDocument } from './read/read-document.js';
import { resolveShape } from './read/shape-settings.js';
import { Shaper } from './read/shaper.js';
import type { XmlElement, XmlEmpty, XmlValue } from './values.js';

/**
 * Reads an XML document as a dict whose one key is the root's tag. Values are strings, and a repeated
 * tag gives a list. A document that is not well-formed is a `ConvertError` with its line and column.
 *
 * @example
 * xmlToJson('<pet kind="cat">Tom</pet>'); // { pet: { kind: 'cat', text: 'Tom' } }
 * xmlToJson('<pets><pet>Tom</pet><pet>Rex</pet></pets>', { compact: true });
 * // { pets: { pet: ['Tom', 'Rex'] } }
 */
export function xmlToJson(
  input: Input,
  options?: XmlReadOptions<undefined> & XmlDefaultMode,
): Record<string, XmlElement>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options: XmlReadOptions<Empty> & XmlCompactMode,
): Record<string, XmlValue<Empty>>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options?: XmlReadOptions<Empty>,
): Record<string, XmlElement | XmlValue<Empty>>;
export function xmlToJson(input: Input, options: XmlReadOptions = {}): Record<string, unknown> {
  const settings = resolveShape(options);
  const context = new ReadContext(options);
  const text = decodeInput(input, context, { encoding: options.encoding, xml: true });
  context.announce();

  let document = {};
  // A computed key is an own property even when it is `__proto__`.
  const shaper = new Shaper(settings, context.warn, (root, tag) => (document = { [tag]: root }));
  readDocument(text, context, shaper);
  return document;
}
