import { badOption } from '../../core/check-options.js';
import type { XmlKeyOptions } from './options.js';

/** Where an element's text is kept when `textKey` is taken. No XML name can clash with it. */
export const SAFE_TEXT_KEY = '#text';

/** What marks an attribute when its plain key is taken. No XML name can start with it. */
export const SAFE_PREFIX = '@';

/** The key of an attribute whose plain key is taken. The second form serves a text key that starts with the prefix. */
export function spareAttributeKey(name: string, textKey: string): string {
  return SAFE_PREFIX + name === textKey ? SAFE_PREFIX + textKey : SAFE_PREFIX + name;
}

/** Checks the options that name keys, and fills in their defaults. */
export function resolveKeys({
  attributePrefix = '',
  textKey = 'text',
}: XmlKeyOptions): Required<XmlKeyOptions> {
  if (typeof attributePrefix !== 'string') throw badOption('attributePrefix', 'a string', attributePrefix);
  if (typeof textKey !== 'string') throw badOption('textKey', 'a string', textKey);
  return { attributePrefix, textKey };
}

/** Names that never depend on the data, and from which the writer makes attributes and text again. */
export const SAFE_KEYS = { attributePrefix: SAFE_PREFIX, textKey: SAFE_TEXT_KEY } as const;
