import { isDict } from '@dictkit/dict-manip';
import type { FormatWriter } from '../../../core/format.js';
import { passTo } from '../../../core/warnings.js';
import { DEFAULT_INDENT } from '../../shared-settings.js';
import { jsonToXml } from '../json-to-xml.js';
import { SAFE_KEYS } from '../keys.js';
import type { XmlWriteOptions, XmlWriteSettings } from '../options.js';
import { wrapInnerLists } from './wrap-inner-lists.js';
import { createXmlWriter } from './xml-record-writer.js';

/** Only `@name` is an attribute and only `#text` is text, so a key named `text` is an element like any other. */
function optionsFor({ indent = DEFAULT_INDENT, declaration }: XmlWriteSettings): XmlWriteOptions {
  return { ...SAFE_KEYS, invalidNames: 'rename', indent, declaration };
}

/** Whether a document is one XML element as it stands. */
function hasOneRoot(document: unknown): boolean {
  if (!isDict(document)) return false;
  const [key, ...others] = Object.keys(document);
  return (
    key !== undefined && others.length === 0 && !/^(@|#text$)/.test(key) && !Array.isArray(document[key])
  );
}

export const xmlWriter: FormatWriter<XmlWriteSettings> = {
  rows(settings, columns, warn) {
    const { root, item } = settings;
    const writer = createXmlWriter({ ...optionsFor(settings), root, item, columns }, warn);
    return { write: (record) => writer.write(wrapInnerLists(record, warn)), end: () => `${writer.end()}\n` };
  },
  document(value, settings, warn) {
    const { root = hasOneRoot(value) ? undefined : 'root' } = settings;
    const options = { ...optionsFor(settings), root, onWarning: passTo(warn) };
    return [`${jsonToXml(wrapInnerLists(value, warn), options)}\n`];
  },
};
