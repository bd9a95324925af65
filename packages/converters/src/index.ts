export { ConvertError, type SchemaIssue } from './core/convert-error.js';
export type { ConvertErrorCode } from './core/error-codes.js';
export { ExactNumber } from './core/exact-number.js';
export type { FormatInfo, SettingInfo } from './core/format.js';
export type { JsonValue } from './core/json-value.js';
export { keysInOrder } from './core/key-order.js';
export type { Limits } from './core/limits.js';
export type { MessagePart, NamedSetting } from './core/message.js';
export type { Detected, Input, ReadOptions, SheetInfo, WriteOptions } from './core/options.js';
export type {
  DataSource,
  RecordBatch,
  RecordSource,
  RecordStream,
  RecordWriter,
  ReopenableSource,
} from './core/records.js';
export type { SchemaOptions, StandardSchema } from './core/schema.js';
export type { ConvertNoteCode, ConvertWarningCode } from './core/warning-codes.js';
export type { ConvertNote, ConvertWarning } from './core/warnings.js';
export * from './formats/csv/index.js';
export { listFormats } from './formats/find-format.js';
export type { FormatName, OutputPiece, TextFormatName } from './formats/index.js';
export * from './formats/json/index.js';
export type { RecordFormat } from './formats/streamed/formats.js';
export * from './formats/xml/index.js';
export type { CsvColumnType, CsvTypes, DateOrder } from './grid/options.js';
export * from './sources/index.js';
export { createWriter } from './streams/create-writer.js';
export { detectFormat } from './streams/detect-format.js';
export type { ReadRecordsOptions, RecordOf, WriteRecordsOptions } from './streams/options.js';
export { readBatches } from './streams/read-batches.js';
export { readRecords } from './streams/read-records.js';
export { writeRecords } from './streams/write-records.js';
export { markedEncoding } from './text/head.js';
