export { parse, type CsvError, type Options } from 'csv-parse/sync';
export { stringify } from 'csv-stringify/sync';
