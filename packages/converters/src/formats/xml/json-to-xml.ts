import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import { describe, quote } from '../../core/quote.js';
import { createWarn, type Warn } from '../../core/warnings.js';
import { XML_OPTIONS, type XmlWriteOptions } from './options.js';
import { fieldsOf, type Field } from './write/fields.js';
import { Serializer } from './write/serializer.js';
import { resolveWriting } from './write/write-settings.js';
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
  const { root } = options;
  if (root !== undefined && Array.isArray(data)) return writeList(data, options, warn);

  const settings = resolveWriting(options);
  const serializer = new Serializer(settings, warn);
  const margin = settings.indent === '' ? '' : '\n';
  if (root !== undefined) return settings.prolog + serializer.element(root, data, undefined, margin);

  const field = findRoot(data);
  serializer.names.fix([field]);
  const value: unknown = Array.isArray(field.value) ? field.value[0] : field.value;
  return settings.prolog + serializer.element(field.name, value, field, margin);
}

function writeList(items: readonly unknown[], options: XmlWriteOptions, warn: Warn): string {
  const { item = 'item' } = options;
  const writer = createXmlWriter({ ...options, item }, warn);
  if (items.length === 0) warn('EMPTY_LIST', 'The list is empty, so only the root element is written.');
  let xml = '';
  for (const value of items) xml += writer.write(value);
  return xml + writer.end();
}

function findRoot(data: unknown): Field {
  const refuse = (problem: string): never => {
    throw new ConvertError(
      'BAD_ROOT',
      say`XML has one root element, but ${problem}. Set ${setting('root')} to wrap it in one.`,
    );
  };
  if (!isDict(data)) return refuse(`the data is ${describe(data)}, not a dict with one key`);
  const fields = fieldsOf(data, undefined).filter(({ value }) => value !== undefined);
  const [field] = fields;
  if (field === undefined || fields.length > 1) return refuse(`the data has ${fields.length} keys`);
  if (Array.isArray(field.value) && field.value.length !== 1) {
    return refuse(`the data's key ${quote(field.name)} holds a list of ${field.value.length} items`);
  }
  return field;
}
