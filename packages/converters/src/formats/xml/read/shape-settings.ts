import { isDict, setOwn } from '@dictkit/dict-manip';
import { resolveFlag, resolveNames } from '../../../core/check-options.js';
import { resolveKeys } from '../keys.js';
import type { XmlKeyOptions, XmlReadOptions } from '../options.js';
import { localName } from './namespaces.js';

/** The reading options, checked and with their defaults. */
export interface ShapeSettings extends Required<XmlKeyOptions> {
  /** Either `compact` or `sansAttributes`. */
  isCompact: boolean;
  sansAttributes: boolean;
  stripNamespaces: boolean;
  trim: boolean;
  alwaysList: ReadonlySet<string>;
  makeEmpty: () => unknown;
}

export function resolveShape(options: XmlReadOptions): ShapeSettings {
  const sansAttributes = resolveFlag('sansAttributes', options.sansAttributes);
  const stripNamespaces = resolveFlag('stripNamespaces', options.stripNamespaces);
  const alwaysList = resolveNames('alwaysList', options.alwaysList);
  const { emptyValue } = options;
  return {
    ...resolveKeys(options),
    isCompact: resolveFlag('compact', options.compact) || sansAttributes,
    sansAttributes,
    stripNamespaces,
    trim: resolveFlag('trim', options.trim),
    alwaysList: new Set(stripNamespaces ? alwaysList.map(localName) : alwaysList),
    makeEmpty: emptyValue === undefined ? () => ({}) : () => copy(emptyValue),
  };
}

/** Each empty element gets its own dict or list, so that changing one does not change the others. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (!isDict(value)) return value;
  const dict = {};
  for (const [key, item] of Object.entries(value)) setOwn(dict, key, copy(item));
  return dict;
}
