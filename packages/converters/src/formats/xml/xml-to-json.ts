import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { Input } from '../../core/options.js';
import { ReadContext } from '../../core/read-context.js';
import {
  checkedDocument,
  SCHEMA_OPTIONS,
  type CheckedDocument,
  type DocumentSchemaOptions,
  type SchemaOptions,
} from '../../core/schema.js';
import {
  XML_OPTIONS,
  type XmlCompactMode,
  type XmlDefaultMode,
  type XmlReadOptions,
  type XmlWonkyOption,
} from './options.js';
import { readDocument } from './read/read-document.js';
import type { XmlElement, XmlEmpty, XmlValue } from './values.js';

type Strict = { wonky?: false };
type Documents<Root> = Record<string, Root> | Record<string, Root>[];

/**
 * Reads an XML document as a dict whose one key is the root's tag. Values are strings, and a repeated
 * tag gives a list. A document that is not well-formed is a `ConvertError` with its line and column,
 * unless `wonky` is set.
 *
 * @example
 * xmlToJson('<pet kind="cat">Tom</pet>'); // { pet: { kind: 'cat', text: 'Tom' } }
 * xmlToJson('<pets><pet>Tom</pet><pet>Rex</pet></pets>', { compact: true });
 * // { pets: { pet: ['Tom', 'Rex'] } }
 */
export function xmlToJson<Output, Listener = unknown>(
  input: Input,
  options: XmlReadOptions & Partial<XmlWonkyOption> & DocumentSchemaOptions<Output, Listener>,
): CheckedDocument<Output, Listener>;
export function xmlToJson(
  input: Input,
  options?: XmlReadOptions<undefined> & XmlDefaultMode & Strict,
): Record<string, XmlElement>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options: XmlReadOptions<Empty> & XmlCompactMode & Strict,
): Record<string, XmlValue<Empty>>;
export function xmlToJson(
  input: Input,
  options: XmlReadOptions<undefined> & XmlDefaultMode & XmlWonkyOption,
): Documents<XmlElement>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options: XmlReadOptions<Empty> & XmlCompactMode & XmlWonkyOption,
): Documents<XmlValue<Empty>>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options: XmlReadOptions<Empty> & XmlWonkyOption,
): Documents<XmlElement | XmlValue<Empty>>;
export function xmlToJson<Empty = XmlEmpty>(
  input: Input,
  options?: XmlReadOptions<Empty> & Strict,
): Record<string, XmlElement | XmlValue<Empty>>;
export function xmlToJson(
  input: Input,
  options: XmlReadOptions & Partial<XmlWonkyOption & SchemaOptions> = {},
): unknown {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, XML_OPTIONS, SCHEMA_OPTIONS, { wonky: true });
  return checkedDocument(options, () => readDocument(input, options, context));
}
