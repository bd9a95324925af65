// The formats of `readRecords` and `writeRecords`. Unlike a source they load nothing later, since `createWriter`
// is synchronous. Their parsers and writers are listed apart, so that a bundle need hold only one kind.
import type { Format } from '../../core/format.js';
import { csv, tsv } from '../csv/format.js';
import { json, jsonl } from '../json/format.js';
import { xml } from '../xml/format.js';

/** A format that holds a sequence of records. */
export type RecordFormat = 'csv' | 'tsv' | 'jsonl' | 'json' | 'xml';

export const STREAMED_FORMATS: readonly Format<RecordFormat>[] = [csv, tsv, jsonl, json, xml];
