export { csvColumns } from './csv-columns.js';
export { csvToJson } from './csv-to-json.js';
export { jsonToCsv } from './json-to-csv.js';
export type { CsvNestedRow, CsvReadOptions, CsvRow, CsvWriteOptions } from './options.js';
