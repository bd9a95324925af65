import { badOption } from '../../core/bad-option.js';
import { isBlank, isXmlName } from '../characters.js';
import { resolveFlag, resolveKeys } from '../check-options.js';
import type { XmlKeyOptions, XmlWriteOptions } from '../options.js';

/** The writing options, checked and with their defaults. */
export interface WriteSettings extends Required<XmlKeyOptions> {
  favorAttributes: boolean;
  avoidTextAndElements: boolean;
  renames: boolean;
  /** The whitespace for one level, or `''` to write one line. */
  indent: string;
  /** What stands before the root element. */
  prolog: string;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const MAX_INDENT = 100;

export function resolveWriting(options: XmlWriteOptions): WriteSettings {
  const { invalidNames = 'error' } = options;
  if (invalidNames !== 'error' && invalidNames !== 'rename') {
    throw badOption('invalidNames', '"error" or "rename"', invalidNames);
  }
  for (const option of ['root', 'item'] as const) {
    const tag = options[option];
    if (tag !== undefined && !(typeof tag === 'string' && isXmlName(tag)))
      throw badOption(option, 'an XML name', tag);
  }
  return {
    ...resolveKeys(options),
    favorAttributes: resolveFlag('favorAttributes', options.favorAttributes),
    avoidTextAndElements: resolveFlag('avoidTextAndElements', options.avoidTextAndElements, true),
    renames: invalidNames === 'rename',
    indent: resolveIndent(options.indent),
    prolog: resolveFlag('declaration', options.declaration) ? DECLARATION : '',
  };
}

function resolveIndent(indent: number | string = ''): string {
  if (typeof indent === 'string' && isBlank(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT) {
    return ' '.repeat(indent);
  }
  throw badOption('indent', `a number of spaces up to ${MAX_INDENT}, or a string of whitespace`, indent);
}
