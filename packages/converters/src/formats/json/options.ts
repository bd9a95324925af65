import type { ReadOptions, WriteOptions } from '../../core/options.js';

/** What reading JSON gives. An integer that a `number` cannot hold safely is a `bigint`. */
export type JsonValue =
  string | number | bigint | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** Options of `wonkyJsonToJson`. */
export interface WonkyJsonOptions extends ReadOptions {
  /** The character that may stand around a string in place of `"`. Default: `'`. */
  differentQuote?: string;
}

/** Options of `parseJson` and `jsonlToJson`, and of `readRecords` for those formats. */
export type JsonReadOptions = ReadOptions &
  (
    | { wonky?: false; differentQuote?: never }
    | {
        /**
         * `true` reads each value as `wonkyJsonToJson` does. `'auto'` does so with a warning where the
         * text needs it, and also takes JSON for JSON Lines and the reverse. Default: `false`.
         */
        wonky: boolean | 'auto';
        /** The character that may stand around a string in place of `"`. Default: `'`. */
        differentQuote?: string;
      }
  );

/** Options of `stringifyJson`, and of `writeRecords` for a JSON list. */
export interface JsonWriteOptions extends WriteOptions {
  /** What indents one level: up to 10 spaces as a number, or a text of spaces and tabs. Default: one line. */
  indent?: number | string;
}
