export type CsvErrorCode = never;

export type CsvWarningCode = never;
