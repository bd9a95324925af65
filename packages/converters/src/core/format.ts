import type { PathStep } from '@dictkit/dict-manip';
import type { DocumentVisitor } from './document-visitor.js';
import type { Input } from './options.js';
import type { ReadContext } from './read-context.js';
import type { DataSource, RecordBatch, RecordStream, RecordWriter } from './records.js';
import type { LineForm, RowCopy } from './row-copy.js';
import type { Warn } from './warnings.js';

/** A setting of some formats, with all that it takes to offer it as a flag or a control. */
export interface SettingInfo {
  name: string;
  /** Its name in a menu, such as `'Rows to skip'`. */
  label: string;
  /** One line of help, with the default. */
  help: string;
  /** What happens if it is not set, in a word or two for a menu, such as `'Detect'`. */
  unset: string;
  /** A `count` is a whole number, `names` a list of strings, and a `choice` one of `choices`. */
  type: 'boolean' | 'choice' | 'count' | 'delimiter' | 'names' | 'text';
  choices?: readonly { value: string; label: string }[];
  /** The choice or boolean that applies if it is not set, unless that depends on the data. */
  default?: string | boolean;
  /** Whether it is only a matter of taste, so that a format that has no use for it need not warn. */
  isCosmetic?: boolean;
}

/** What an application needs to offer a format. */
export interface FormatInfo<Name extends string = string> {
  name: Name;
  /** Its name in a sentence, such as `'JSON Lines'`. */
  title: string;
  /** In lower case and without the dot, the usual one first. */
  extensions: readonly string[];
  /** A `table` has a header and flat rows, `records` are any values in a row, and a `document` is one value. */
  holds: 'table' | 'records' | 'document';
  /** Whether it is bytes and no text, so that its output comes as `Uint8Array`s. */
  isBinary?: boolean;
  /** Absent if the format cannot be read. */
  read?: { settings: readonly SettingInfo[] };
  write: { settings: readonly SettingInfo[] };
}

/** Describes a format. It stays light: the code that reads or writes it is loaded when it is used. */
export interface Format<Name extends string = string> extends FormatInfo<Name> {
  read?: {
    settings: readonly SettingInfo[];
    /** Whether a text that starts so, and may be cut anywhere, is in this format. */
    recognises?(text: string): boolean;
    /** The same for a binary format. `start` has a character for each byte. */
    recognisesBytes?(start: string): boolean;
    /** Looks at the start of an input. Default: it is a list unless the format holds a document. */
    layoutOf?(text: string, warn: Warn): Layout;
    /** Whether `layoutOf` needs a full sample. Otherwise a slow pipe is not kept waiting for one. */
    needsSample?: boolean;
    /** Whether `null` stands for an input with nothing in it, which a merge then passes over. */
    isNullWhenEmpty?: boolean;
    load(): Promise<FormatReader>;
  };
  write: {
    settings: readonly SettingInfo[];
    /** How many times a document's own memory it takes to write it. Default: 1, as where it is written in pieces. */
    memoryFactor?: number;
    load(): Promise<FormatWriter>;
  };
}

export interface Layout {
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  isList: boolean;
  /** The format that the input is really in, if it goes by the name of a close relative. */
  actually?: Format;
}

export interface ReadRequest<Settings> {
  settings: Settings;
  /** Whether the values will be written in the same format, so that they should keep what only it has. */
  isRoundTrip: boolean;
  /** Whether an element that mixes text and children has their text too, in order, in its own. Default: `false`. */
  keepsAllText?: boolean | undefined;
}

export interface RowsRequest<Settings> extends ReadRequest<Settings> {
  /** Whether the source will be read once more after this. */
  again: boolean;
  /** The path of the rows in a document, for which `streamsAt` held. */
  records?: readonly PathStep[] | undefined;
  /** Whether each row is to be a `KeyedRow`. */
  withKeys?: boolean | undefined;
  /** Whether a row may be left out if an earlier one has all its paths, in the same forms. */
  onlyNewForms?: boolean | undefined;
  /** Allows `CopiedRows` among the records, after the first. */
  copy?: RowCopy | undefined;
}

/** Reads a source. `Settings` are those of the source's settings that the format knows. */
export interface FormatReader<Settings = object> {
  /** Streams the rows of a list, or those at a path. Absent if the format is always read whole. */
  rows?(source: DataSource, request: RowsRequest<Settings>, context: ReadContext): RecordStream<RecordBatch>;
  /** Whether `rows` can stream what is at this path of a document. Default: it cannot. */
  streamsAt?(path: readonly PathStep[], withKeys: boolean): boolean;
  /** Tells a visitor of a document, and yields after each chunk. Absent if a document is always read whole. */
  walk?(
    source: DataSource,
    request: ReadRequest<Settings>,
    context: ReadContext,
    visitor: DocumentVisitor,
  ): RecordStream<unknown>;
  /** Reads a whole input as one value. Absent if that is simply the list of its rows. */
  document?(input: Input, request: ReadRequest<Settings>, context: ReadContext): unknown;
  /** How many times more memory `document` needs than it would for JSON of such a text. Default: 1. */
  memoryFactor?: number;
  /** Whether values are elements, each of which is either its text or a dict that has it under `text`. */
  hasElements?: boolean;
}

/** A piece of output. A binary format gives bytes, or `''` while it holds them back. */
export type Piece = string | Uint8Array;

export interface FormatWriter<Settings = object> {
  /** `columns` are all the columns of a table. For other formats they are the order of the keys, if known. */
  rows(settings: Settings, columns: readonly string[] | undefined, warn: Warn): RecordWriter<Piece>;
  /** Present if the writer of `rows` takes `CopiedRows`. It gives no form where the settings allow none. */
  lineForm?(settings: Settings, columns: readonly string[]): LineForm | undefined;
  /** Writes a value that is no list, in pieces. Absent unless the format holds a document. */
  document?(value: unknown, settings: Settings, warn: Warn): Iterable<string>;
}
