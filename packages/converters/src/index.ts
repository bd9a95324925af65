export { ConvertError, type ConvertErrorCode } from './core/convert-error.js';
export type { Limits } from './core/limits.js';
export type { Detected, Input, ReadOptions, WriteOptions } from './core/options.js';
export type { ConvertWarning, ConvertWarningCode } from './core/warnings.js';
export * from './formats/csv/index.js';
export * from './sources/index.js';
export * from './formats/json/index.js';
export * from './streams/index.js';
export * from './formats/xml/index.js';
