import type { Limits } from './limits.js';
import type { ConvertWarning } from './warnings.js';

/** A whole document: text, or bytes in any supported encoding. */
export type Input = string | Uint8Array;

/** A sheet of a workbook. */
export interface SheetInfo {
  name: string;
  hidden: boolean;
}

/** What a reader found out about its input. */
export interface Detected {
  /** The encoding that the bytes were read in. Absent when the input was a string. */
  encoding?: string;
  /** CSV only. */
  delimiter?: string;
  /** CSV only, and only if it is not `"`. */
  quote?: "'" | 'none';
  /** CSV only, and only if quotes are not doubled. */
  escape?: 'backslash';
  /** Tables only: how many rows stand above the table, if titles were skipped. */
  skipRows?: number;
  /** Tables only: present if no header was found. */
  header?: false;
  /** Tables only, and known only at the end: how many rows of notes were skipped. */
  footerRows?: number;
  /** Tables only, and known only at the end: how many tables stand below each other, if there are several. */
  tableCount?: number;
  /** CSV only: the names of the columns, in the file's order. */
  columns?: string[];
  /** Workbooks only: the name of the sheet that was read, and all the sheets of cells. */
  sheet?: string;
  sheets?: SheetInfo[];
  /** YAML and TOML only: present if the text has comments, which are not read. */
  hasComments?: true;
}

/** Options of every writer. */
export interface WriteOptions {
  /** Told of each kind of guess or change, once in a call. Default: `console.warn`. */
  onWarning?: (warning: ConvertWarning) => void;
}

/** Options of every reader. */
export interface ReadOptions extends WriteOptions {
  /** The encoding of bytes that have no byte-order mark, such as `'windows-1251'`. Default: detected. */
  encoding?: string;
  /** Bounds on what the input may cost. Default: see `Limits`. */
  limits?: Partial<Limits>;
  /** Told once what was detected, before the first record is given. Default: none. */
  onDetect?: (detected: Detected) => void;
}
