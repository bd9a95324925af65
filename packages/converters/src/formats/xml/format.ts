import type { Format, SettingInfo } from '../../core/format.js';
import { INDENT, ROOT, TRIM } from '../shared-settings.js';

/** A declaration, a comment, a DOCTYPE, or a tag that is not the first cell of a table. */
const XML_START = /^\s*<(?:[?!]|[\p{L}_][^\s<>,;]*(?:\s|$|>(?![,;|])))/u;

const READING: readonly SettingInfo[] = [
  {
    name: 'xml',
    type: 'choice',
    label: 'Element shape',
    unset: 'Compact',
    help: 'shape of elements; compact unless given',
    default: 'compact',
    choices: [
      { value: 'compact', label: 'Compact' },
      { value: 'full', label: 'Full' },
      { value: 'sans-attributes', label: 'No attributes' },
    ],
  },
  {
    name: 'alwaysList',
    type: 'names',
    label: 'Tags that are lists',
    unset: 'If repeated',
    help: 'tags that are lists even when there is one; repeatable',
  },
  {
    name: 'innerText',
    type: 'names',
    label: 'Tags read as text',
    unset: 'None',
    help: 'tags whose content is one text, without its markup; repeatable',
  },
  {
    name: 'innerXml',
    type: 'names',
    label: 'Tags read as markup',
    unset: 'None',
    help: 'tags whose content is one text, with its markup; repeatable',
  },
  {
    name: 'stripNamespaces',
    type: 'boolean',
    default: false,
    label: 'Strip namespaces',
    unset: 'No',
    help: 'drop prefixes such as atom: from names',
  },
  TRIM,
];

const WRITING: readonly SettingInfo[] = [
  INDENT,
  ROOT,
  {
    name: 'item',
    type: 'text',
    label: 'Row element',
    unset: 'row',
    help: 'element of each row (default: row)',
  },
  {
    name: 'declaration',
    type: 'boolean',
    default: false,
    label: 'XML declaration',
    unset: 'No',
    help: 'start with <?xml …?>',
  },
];

export const xml: Format<'xml'> = {
  name: 'xml',
  title: 'XML',
  extensions: ['xml', 'rss', 'atom', 'gpx', 'kml'],
  holds: 'document',
  read: {
    settings: READING,
    recognises: (text) => XML_START.test(text),
    load: async () => (await import('./read/source-reader.js')).xmlReader,
  },
  write: { settings: WRITING, load: async () => (await import('./write/source-writer.js')).xmlWriter },
};
