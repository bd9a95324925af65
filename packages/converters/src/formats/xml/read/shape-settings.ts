import { isDict, setOwn } from '@dictkit/dict-manip';
import { resolveFlag, resolveNames } from '../../../core/check-options.js';
import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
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
  /** The tags of `innerText` and `innerXml`, each with whether it keeps the markup. */
  innerTags: ReadonlyMap<string, boolean>;
  keepsAllText: boolean;
  makeEmpty: () => unknown;
}

/** What only a source asks for. */
export interface SourceShapeOptions {
  /** Whether the text of an element that mixes text and children includes that of the children. */
  keepsAllText?: boolean | undefined;
}

export function resolveShape(options: XmlReadOptions & SourceShapeOptions): ShapeSettings {
  const sansAttributes = resolveFlag('sansAttributes', options.sansAttributes);
  const stripNamespaces = resolveFlag('stripNamespaces', options.stripNamespaces);
  const tagsIn = (option: 'alwaysList' | 'innerText' | 'innerXml'): string[] =>
    resolveNames(option, options[option]).map((tag) => (stripNamespaces ? localName(tag) : tag));
  const { emptyValue } = options;
  return {
    ...resolveKeys(options),
    isCompact: resolveFlag('compact', options.compact) || sansAttributes,
    sansAttributes,
    stripNamespaces,
    trim: resolveFlag('trim', options.trim),
    alwaysList: new Set(tagsIn('alwaysList')),
    innerTags: joinInnerTags(tagsIn('innerText'), tagsIn('innerXml')),
    keepsAllText: options.keepsAllText ?? false,
    makeEmpty: emptyValue === undefined ? () => ({}) : () => copy(emptyValue),
  };
}

function joinInnerTags(asText: string[], asXml: string[]): Map<string, boolean> {
  const twice = asText.find((tag) => asXml.includes(tag));
  if (twice !== undefined) {
    const reason = say`${quote(twice)} is in both ${setting('innerText')} and ${setting('innerXml')}. Choose one.`;
    throw new ConvertError('BAD_OPTION', reason);
  }
  return new Map([...asText, ...asXml].map((tag) => [tag, asXml.includes(tag)]));
}

/** Each empty element gets its own dict or list, so that changing one does not change the others. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (!isDict(value)) return value;
  const dict = {};
  for (const [key, item] of Object.entries(value)) setOwn(dict, key, copy(item));
  return dict;
}
