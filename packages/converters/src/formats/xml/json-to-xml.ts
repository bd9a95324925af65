import { warnOfUnknownOptions } from '../../core/option-names.js';
import { joinPieces } from '../../core/text-pieces.js';
import { createWarn, type Warn } from '../../core/warnings.js';
import { XML_OPTIONS, type XmlWriteOptions } from './options.js';
import { documentPieces } from './write/write-document.js';
import { createXmlWriter } from './write/xml-record-writer.js';

/**
 * Writes data as XML. The data is a dict whose one key is the root's tag, or anything that `root` wraps.
 * A dict is an element, a list repeats its tag, and `@name` is an attribute.
 *
 * @example
 * jsonToXml({ pet: { '@kind': 'cat', name: 'Tom' } }); // '<pet kind="cat"><name>Tom</name></pet>'
 * jsonToXml([1, 2], { root: 'sizes', item: 'size' }); // '<sizes><size>1</size><size>2</size></sizes>'
 */
export function jsonToXml(data: unknown, options: XmlWriteOptions = {}): string {
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, XML_OPTIONS);
  if (options.root !== undefined && Array.isArray(data)) return writeList(data, options, warn);
  return joinPieces(documentPieces(data, options, warn));
}

function writeList(items: readonly unknown[], options: XmlWriteOptions, warn: Warn): string {
  const { item = 'item' } = options;
  const writer = createXmlWriter({ ...options, item }, warn);
  if (items.length === 0) warn('EMPTY_LIST', 'The list is empty, so only the root element is written.');
  let xml = '';
  for (const value of items) xml += writer.write(value);
  return xml + writer.end();
}
