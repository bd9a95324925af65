import type { DataSource } from '../core/records.js';
import { createWarn, type Warn } from '../core/warnings.js';
import { keysOf } from '../grid/record-builders.js';
import { FieldSummarizer, MAX_PATHS, type FieldSummary } from './survey/field-summarizer.js';
import { elementsAsDicts, findRows } from './rows/row-set.js';
import type { RowSettings, SourceDetected } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { warnOfUnknownSettings, warnOfUnusedSettings } from './open/unused-settings.js';

/** What a source is, and what its rows hold. */
export interface SourceSummary extends SourceDetected {
  /** The number of rows. */
  count: number;
  fields: FieldSummary[];
}

async function summarize(
  reader: SourceReader,
  settings: RowSettings,
  warn: Warn,
): Promise<Pick<SourceSummary, 'count' | 'fields'>> {
  const found = await findRows(reader, settings);
  const rows = reader.hasElements ? elementsAsDicts(found) : found;
  const summarizer = new FieldSummarizer(
    rows.order?.map((name) => (settings.nested ? keysOf(name) : [name])),
  );
  for await (const { records } of rows.batches(false)) for (const row of records) summarizer.add(row);
  if (summarizer.overflowed) {
    warn('TOO_MANY_FIELDS', `Only the first ${MAX_PATHS.toLocaleString('en-US')} paths are listed.`);
  }
  return { count: summarizer.count, fields: summarizer.fields() };
}

/**
 * Reads a source through, and sums up its rows as they are before `fields` are made of them. `fields`
 * only help to choose the rows, as they do in `convertSource`. `onDetect` is told at the end, also after an error.
 *
 * @example
 * const { format, count, fields } = await inspectSource('[{ "tags": ["new"] }, {}]');
 * // 'json', 2, [{ path: 'tags[*]', types: ['string'], fillRate: 0.5, example: 'new' }]
 */
export async function inspectSource(source: DataSource, settings: RowSettings = {}): Promise<SourceSummary> {
  const { onDetect, ...reading } = settings;
  const warn = createWarn(settings.onWarning);
  warnOfUnknownSettings(settings, warn);
  const reader = await SourceReader.open(source, reading, warn);
  warnOfUnusedSettings(settings, warn, [reader.format]);
  try {
    const summary = await summarize(reader, settings, warn);
    return { ...reader.detected, ...summary };
  } finally {
    // Only now is the encoding sure. After an error it is still of use, to show the line.
    onDetect?.(reader.detected);
  }
}
