import type { OptionNames } from '../../core/option-names.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';
import type { IndentSetting } from '../shared-settings.js';

/** The keys that stand for an element's text and attributes, in reading and in writing. */
export interface XmlKeyOptions {
  /** What the key of every attribute starts with. Default: `''`. */
  attributePrefix?: string;
  /** The key of an element's own text. Default: `'text'`. */
  textKey?: string;
}

interface XmlShapeOptions extends ReadOptions, XmlKeyOptions {
  /** Gives an element that has only text as a string, and leaves out absent text. Default: `false`. */
  compact?: boolean;
  /** Like `compact`, but keeps attributes only where there is no text and no child. Default: `false`. */
  sansAttributes?: boolean;
  /** Tags that give a list even where there is one of them. Default: none. */
  alwaysList?: readonly string[];
  /** Tags whose text is all the text inside them, and whose children get no keys. Default: none. */
  innerText?: readonly string[];
  /** Like `innerText`, but the text has the children's markup too. Default: none. */
  innerXml?: readonly string[];
  /** Drops namespace prefixes and `xmlns` attributes. Default: `false`. */
  stripNamespaces?: boolean;
  /** Trims the text of each element. Default: `false`. */
  trim?: boolean;
}

/** Options that ask for the default mode, in which every element is a dict. */
export interface XmlDefaultMode {
  compact?: false;
  sansAttributes?: false;
}

/** Options that ask for one of the modes in which an element may be a string. */
export type XmlCompactMode = { compact: true } | { sansAttributes: true };

interface XmlEmptyOption<Empty> {
  /** What an empty element gives with `compact` or `sansAttributes`. Default: `{}`. */
  emptyValue?: Empty;
}

/** Options for reading XML. `emptyValue` goes only with `compact` or `sansAttributes`. */
export type XmlReadOptions<Empty = unknown> = XmlShapeOptions &
  (
    XmlEmptyOption<undefined> | (XmlEmptyOption<Empty> & ({ compact: boolean } | { sansAttributes: boolean }))
  );

/** The option with which `xmlToJson` also reads XML that is not well-formed. */
export interface XmlWonkyOption {
  /**
   * `true` reads leniently. `'auto'` does so with a warning where the text needs it. Several documents in a row then
   * give a list. Default: `false`.
   */
  wonky: boolean | 'auto';
}

/** Options for reading XML as a stream of records. */
export type XmlRecordsOptions<Empty = unknown> = XmlReadOptions<Empty> & {
  /** The path of the elements to read, from the root's tag: `'shop.item'` or `['shop', 'item']`. */
  records: string | readonly (string | number)[];
};

/** Options for writing XML. */
export interface XmlWriteOptions extends WriteOptions, XmlKeyOptions {
  /** The tag of an element to wrap the data in. Default: none; for a stream of records, `'rows'`. */
  root?: string;
  /** The tag for each item of a list that `root` wraps. Default: `'item'`; for a stream of records, `'row'`. */
  item?: string;
  /** Writes scalars as attributes rather than as child elements. Default: `false`. */
  favorAttributes?: boolean;
  /** Writes the scalars beside an element's text as attributes. Default: `true`. */
  avoidTextAndElements?: boolean;
  /** What to do with a key that is no XML name. Default: `'error'`. */
  invalidNames?: 'error' | 'rename';
  /** Puts each element on its own line, indented by up to 10 spaces or by this text. Default: off. */
  indent?: number | string;
  /** Starts the text with an XML declaration. Default: `false`. */
  declaration?: boolean;
}

/** Options for writing a stream of records as XML. */
export interface XmlRecordsWriteOptions extends XmlWriteOptions {
  /** The keys to write first, in this order. Other keys follow them. Default: each record's own order. */
  columns?: readonly string[];
}

export const XML_OPTIONS: OptionNames<XmlRecordsOptions | XmlRecordsWriteOptions> = {
  attributePrefix: true,
  textKey: true,
  compact: true,
  sansAttributes: true,
  emptyValue: true,
  alwaysList: true,
  innerText: true,
  innerXml: true,
  stripNamespaces: true,
  trim: true,
  records: true,
  root: true,
  item: true,
  favorAttributes: true,
  avoidTextAndElements: true,
  invalidNames: true,
  indent: true,
  declaration: true,
  columns: true,
};

/** What a source takes for XML. */
export interface XmlReadSettings extends Pick<ReadOptions, 'encoding'> {
  /** The shape of XML elements. Default: `'compact'`. */
  xml?: 'compact' | 'full' | 'sans-attributes';
  /** XML tags that are lists even when there is one. Default: none. */
  alwaysList?: readonly string[];
  /** XML tags whose text is all the text inside them, and whose children get no keys. Default: none. */
  innerText?: readonly string[];
  /** Like `innerText`, but the text has the children's markup too. Default: none. */
  innerXml?: readonly string[];
  /** Whether XML names lose their namespace prefixes. Default: `false`. */
  stripNamespaces?: boolean;
  /** Whether spaces around values are dropped. Default: `true` for CSV and `false` for XML. */
  trim?: boolean;
}

export interface XmlWriteSettings extends IndentSetting {
  /** The XML element around everything. Default: `'rows'`, or `'root'` for a document with several keys. */
  root?: string;
  /** The XML element of each row. Default: `'row'`. */
  item?: string;
  /** Whether XML output starts with a declaration. Default: `false`. */
  declaration?: boolean;
}
