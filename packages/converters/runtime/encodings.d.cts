/** chardet's confidence in each encoding, from 0 to 100. */
export function analyse(bytes: Uint8Array): { name: string; confidence: number }[];

/** Decodes an encoding whose table Node lacks, or has only in part. Bytes that are not valid give U+FFFD. */
export function decodeWithTable(bytes: Uint8Array, encoding: string): string;
