export type { SheetInfo } from './core/options.js';
export { jsonToXlsx } from './formats/xlsx/json-to-xlsx.js';
export type { XlsxCell, XlsxReadOptions, XlsxRow, XlsxWriteOptions } from './formats/xlsx/options.js';
export { xlsxSheets, xlsxToJson } from './formats/xlsx/xlsx-to-json.js';
