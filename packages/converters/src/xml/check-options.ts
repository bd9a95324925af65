import { badOption } from '../core/bad-option.js';
import type { XmlKeyOptions } from './options.js';

/** Where an element's text is kept when `textKey` is taken. No XML name can clash with it. */
export const SAFE_TEXT_KEY = '#text';

/** What marks an attribute when its plain key is taken. No XML name can start with it. */
export const SAFE_PREFIX = '@';

/** Checks the options that name keys, and fills in their defaults. */
export function resolveKeys({
  attributePrefix = '',
  textKey = 'text',
}: XmlKeyOptions): Required<XmlKeyOptions> {
  if (typeof attributePrefix !== 'string') throw badOption('attributePrefix', 'a string', attributePrefix);
  if (typeof textKey !== 'string') throw badOption('textKey', 'a string', textKey);
  return { attributePrefix, textKey };
}

export function resolveFlag(name: string, value: boolean | undefined, fallback = false): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw badOption(name, 'true or false', value);
  return value ?? fallback;
}

export function resolveNames(name: string, value: readonly string[] = []): readonly string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw badOption(name, 'a list of strings', value);
}
