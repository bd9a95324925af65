import type { UnionArrays } from '@dictkit/dict-manip';
import type { Piece } from '../core/format.js';
import { resolveLimits } from '../core/limits.js';
import { MemoryBudget } from '../core/memory-budget.js';
import type { DataSource } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { formatInSetting } from '../formats/find-format.js';
import { DEFAULT_OUTPUT, type FormatName, type OutputPiece, type TextFormatName } from '../formats/index.js';
import { mergeDocuments } from './merge-documents.js';
import { warnOfUnknownSettings } from './open/unused-settings.js';
import { dateColumns } from './rows/date-columns.js';
import { PathChecker } from './rows/path-checker.js';
import { typeDocument } from './rows/type-document.js';
import { elementsAsDicts, heldRows } from './rows/row-set.js';
import { rowsOfDocument, type FoundRows } from './rows/rows-of-document.js';
import { heldDocument } from './survey/surveyed-document.js';
import { wishesOf } from './survey/wishes.js';
import type { OutputSettings, SourceSettings } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { originOf } from './write/prepare-rows.js';
import { writeDocument, writeRows } from './write/write-rows.js';

/** Everything that `mergeSources` takes. */
export interface MergeSourcesSettings<To extends FormatName = TextFormatName>
  extends SourceSettings, OutputSettings<To> {
  /** What becomes of two lists at the same place. Default: `'replace'`. */
  arrays?: UnionArrays;
  /** The path of the merged document's rows, where the output is rows. Default: chosen. */
  records?: string;
  /** The column for the keys, where the rows are the values of a dict. Default: `'key'`, or none after a `*`. */
  keyField?: string;
  /** Told the path of the rows when one was chosen. Default: none. */
  onRows?: (records: string) => void;
  /** Told which source later warnings and errors are about, or `undefined` for the result. Default: none. */
  onSource?: (index: number | undefined) => void;
}

/**
 * Deep-merges sources of any format, later ones winning, and gives the result in pieces.
 * Rows count as a list.
 *
 * @example
 * const pieces = mergeSources(['{"a":{"x":1}}', '<a y="2"/>'], { indent: 0 });
 * for await (const piece of pieces) console.log(piece); // '{"a":{"x":1,"y":"2"}}\n'
 */
export function mergeSources<To extends FormatName = TextFormatName>(
  sources: readonly DataSource[],
  settings?: MergeSourcesSettings<To>,
): AsyncGenerator<OutputPiece<To>>;
export async function* mergeSources(
  sources: readonly DataSource[],
  settings: MergeSourcesSettings = {},
): AsyncGenerator<Piece> {
  const { arrays, records, keyField, onSource } = settings;
  const to = formatInSetting('to', settings.to) ?? DEFAULT_OUTPUT;
  const warn = createWarn(settings.onWarning);
  warnOfUnknownSettings(settings, warn, { arrays: true, onRows: true, onSource: true });
  const readers: SourceReader[] = [];
  for (const [index, source] of sources.entries()) {
    onSource?.(index);
    readers.push(await SourceReader.open(source, settings, createWarn(settings.onWarning)));
  }

  // A key from another format could not replace an attribute that is named `@key`.
  const isAllOneFormat = readers.every(({ format }) => format === to);
  const checker = new PathChecker();
  // A merge copies what it takes, twice.
  const copies = Math.max(3, to.write.memoryFactor ?? 1);
  const budget = new MemoryBudget(resolveLimits(settings.limits).maxMemoryBytes, copies);
  async function* documents(): AsyncGenerator<unknown> {
    for (const [index, reader] of readers.entries()) {
      onSource?.(index);
      reader.isRoundTrip = reader.hasElements ? isAllOneFormat : reader.format === to;
      reader.purpose = to.holds;
      reader.isExact = true;
      const document = typeDocument(await reader.document({ budget }), reader, settings, checker, warn);
      if (document !== null || !reader.format.read!.isNullWhenEmpty) yield document;
      reader.announce();
    }
  }
  const document = await mergeDocuments(documents(), arrays);

  onSource?.(undefined);
  checker.end(warn);
  const origin = originOf(readers, settings);
  const staysWhole = to.holds === 'document' && (records ?? keyField) === undefined;
  if (staysWhole && !Array.isArray(document))
    return yield* writeDocument(document, to, settings, warn, origin);

  const wishes = wishesOf({ keyField }, to.holds === 'table', origin.hasElements);
  const found: FoundRows = staysWhole
    ? heldRows(document as unknown[])
    : await rowsOfDocument(heldDocument(document), { settings, wishes, warn, note: origin.note });
  const path = found.records;
  if (records === undefined && path !== undefined) settings.onRows?.(path);
  const kept = (arrays ?? 'replace') === 'replace' ? readers.slice(-1) : readers;
  const headers = path === undefined ? await Promise.all(kept.map((reader) => reader.header())) : [];
  const order = found.order ?? [...new Set(headers.flatMap((header) => header?.columns ?? []))];
  const rows = origin.hasElements && wishes.isTable ? elementsAsDicts(found) : found;
  const output = { ...settings, dateColumns: await dateColumns(readers, settings) };
  yield* writeRows({ ...rows, order }, to, output, warn, origin);
}
