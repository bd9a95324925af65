import { badOption, checkChoice, resolveFlag, resolveIndent } from '../../../core/check-options.js';
import { isXmlName } from '../characters.js';
import { resolveKeys } from '../keys.js';
import type { XmlKeyOptions, XmlWriteOptions } from '../options.js';

/** The writing options, checked and with their defaults. */
export interface WriteSettings extends Required<XmlKeyOptions> {
  favorAttributes: boolean;
  avoidTextAndElements: boolean;
  renames: boolean;
  wrapsInnerLists: boolean;
  /** The whitespace for one level, or `''` to write one line. */
  indent: string;
  /** What stands before the root element. */
  prolog: string;
}

/** The options, with what only a source asks for. */
export interface SourceWriteOptions extends XmlWriteOptions {
  /** Whether the values of a list inside a list, or of a row that is a list, become `item` elements. */
  wrapsInnerLists?: boolean;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function resolveWriting(options: SourceWriteOptions): WriteSettings {
  checkChoice('invalidNames', options.invalidNames, ['error', 'rename']);
  for (const option of ['root', 'item'] as const) {
    const tag = options[option];
    if (tag !== undefined && !(typeof tag === 'string' && isXmlName(tag)))
      throw badOption(option, 'an XML name', tag);
  }
  return {
    ...resolveKeys(options),
    favorAttributes: resolveFlag('favorAttributes', options.favorAttributes),
    avoidTextAndElements: resolveFlag('avoidTextAndElements', options.avoidTextAndElements, true),
    renames: options.invalidNames === 'rename',
    wrapsInnerLists: options.wrapsInnerLists ?? false,
    indent: resolveIndent(options.indent),
    prolog: resolveFlag('declaration', options.declaration) ? DECLARATION : '',
  };
}
