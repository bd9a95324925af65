import { isDict } from '@dictkit/dict-manip';
import type { FormatWriter } from '../../../core/format.js';
import { withLineEnd } from '../../../core/text-pieces.js';
import { DEFAULT_INDENT } from '../../shared-settings.js';
import { SAFE_KEYS } from '../keys.js';
import type { XmlWriteSettings } from '../options.js';
import { documentPieces } from './write-document.js';
import type { SourceWriteOptions } from './write-settings.js';
import { createXmlWriter } from './xml-record-writer.js';

/** Only `@name` is an attribute and only `#text` is text, so a key named `text` is an element like any other. */
function optionsFor({ indent = DEFAULT_INDENT, declaration }: XmlWriteSettings): SourceWriteOptions {
  return { ...SAFE_KEYS, invalidNames: 'rename', wrapsInnerLists: true, indent, declaration };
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
    return { write: (record) => writer.write(record), end: () => `${writer.end()}\n` };
  },
  document(value, settings, warn) {
    const { root = hasOneRoot(value) ? undefined : 'root' } = settings;
    return withLineEnd(documentPieces(value, { ...optionsFor(settings), root }, warn));
  },
};
