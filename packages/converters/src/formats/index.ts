import type { Format } from '../core/format.js';
import { csv, tsv } from './csv/format.js';
import { json, jsonl } from './json/format.js';
import { markdown } from './markdown/format.js';
import { table } from './table/format.js';
import { toml } from './toml/format.js';
import { xlsx } from './xlsx/format.js';
import { xml } from './xml/format.js';
import { yaml } from './yaml/format.js';

const LIST = [csv, tsv, json, jsonl, xml, xlsx, yaml, toml, table, markdown] as const;

/** The name of a format, as `from` and `to` take it. */
export type FormatName = (typeof LIST)[number]['name'];

/** The name of a format that is text, which all are but workbooks. */
export type TextFormatName = Exclude<(typeof LIST)[number], { isBinary: true }>['name'];

/** What the output of a format comes in. */
export type OutputPiece<To extends FormatName> = To extends TextFormatName ? string : Uint8Array;

/** The one list of formats. */
export const FORMATS: readonly Format<FormatName>[] = LIST;

/** For input that no format recognises, such as a single column. */
export const DEFAULT_INPUT: Format<FormatName> = csv;
export const DEFAULT_OUTPUT: Format<FormatName> = json;
