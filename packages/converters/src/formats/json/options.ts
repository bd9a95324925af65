import type { OptionNames } from '../../core/option-names.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';

interface CommonJsonOptions extends ReadOptions {
  /** Whether to record where keys such as `2019` stood, for `keysInOrder` and the writers. Default: `false`. */
  keyOrder?: boolean;
}

/** Options of `wonkyJsonToJson`. */
export interface WonkyJsonOptions extends CommonJsonOptions {
  /** The character that may stand around a string in place of `"`. Default: `'`. */
  differentQuote?: string;
}

/** Options of `parseJson` and `jsonlToJson`, and of `readRecords` for those formats. */
export type JsonReadOptions = CommonJsonOptions &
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

export const JSON_OPTIONS: OptionNames<JsonReadOptions | JsonWriteOptions> = {
  wonky: true,
  differentQuote: true,
  keyOrder: true,
  indent: true,
};

/** How sources read JSON. */
export const SOURCE_JSON: Readonly<JsonReadOptions> = { wonky: 'auto', keyOrder: true };
