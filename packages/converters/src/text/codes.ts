export type TextErrorCode = never;

export type TextWarningCode = never;
