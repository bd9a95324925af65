import { isDict } from '@dictkit/dict-manip';
import { passTo, type Warn } from '../../core/warnings.js';
import { stringifyJson } from '../../formats/json/index.js';
import { jsonToXml } from '../../formats/xml/index.js';
import type { OutputSettings } from '../settings.js';
import { wrapInnerLists } from '../../formats/xml/write/wrap-inner-lists.js';
import { DEFAULT_INDENT, xmlWriteOptions } from './writer-options.js';

/** Whether a document is one XML element as it stands. */
function hasOneRoot(document: unknown): boolean {
  if (!isDict(document)) return false;
  const [key, ...others] = Object.keys(document);
  return (
    key !== undefined && others.length === 0 && !/^(@|#text$)/.test(key) && !Array.isArray(document[key])
  );
}

/** Gives the text of a document that is not a list, as JSON or XML. */
export function writeDocument(document: unknown, settings: OutputSettings, warn: Warn): string {
  const onWarning = passTo(warn);
  const { to, indent = DEFAULT_INDENT, root = hasOneRoot(document) ? undefined : 'root' } = settings;
  const text =
    to === 'xml'
      ? jsonToXml(wrapInnerLists(document, warn), { ...xmlWriteOptions(settings), root, onWarning })
      : stringifyJson(document, { indent, onWarning });
  return `${text}\n`;
}
