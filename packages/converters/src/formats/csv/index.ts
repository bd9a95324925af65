export { csvColumns } from './csv-columns.js';
export { csvToJson } from './csv-to-json.js';
export { jsonToCsv } from './json-to-csv.js';
export type {
  CsvColumnType,
  CsvNestedRow,
  CsvReadOptions,
  CsvRow,
  CsvTypes,
  CsvWriteOptions,
} from './options.js';
