export type DocumentErrorCode = never;

export type DocumentWarningCode = never;
