import { badOption } from '../../core/check-options.js';
import type { CsvReadOptions } from '../../formats/csv/index.js';
import type { XmlReadOptions } from '../../formats/xml/index.js';
import type { SourceSettings } from '../settings.js';

/** Names that never depend on the data, and from which the XML writer makes attributes and text again. */
export const XML_MARKS = { attributePrefix: '@', textKey: '#text' } as const;

const XML_MODES = {
  compact: { compact: true, emptyValue: '' },
  'sans-attributes': { sansAttributes: true, emptyValue: '' },
  full: {},
} as const;

/** The options of the XML reader. With `marked`, attributes are named `@name`. */
export function xmlReadOptions(settings: SourceSettings, marked: boolean): XmlReadOptions {
  const { xml = 'compact', alwaysList, stripNamespaces, trim } = settings;
  if (!Object.hasOwn(XML_MODES, xml)) {
    throw badOption('xml', `one of ${Object.keys(XML_MODES).join(', ')}`, xml);
  }
  return { ...XML_MODES[xml], ...(marked && XML_MARKS), alwaysList, stripNamespaces, trim };
}

export function csvReadOptions(settings: SourceSettings): CsvReadOptions {
  const { delimiter, skipRows, columns, trim, decimal, nested, types } = settings;
  return { delimiter, skipRows, columns, trim, decimal, nested, types };
}
