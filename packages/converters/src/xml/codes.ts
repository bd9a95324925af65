export type XmlErrorCode = never;

export type XmlWarningCode = never;
