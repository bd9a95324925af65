export { jsonToXml } from './json-to-xml.js';
export type {
  XmlReadOptions,
  XmlRecordsOptions,
  XmlRecordsWriteOptions,
  XmlWriteOptions,
} from './options.js';
export type { XmlCompactElement, XmlElement, XmlElementFor, XmlEmpty, XmlValue } from './values.js';
export { xmlToJson } from './xml-to-json.js';
