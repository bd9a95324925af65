export type JsonErrorCode = never;

export type JsonWarningCode = never;
