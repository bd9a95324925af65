import { createWarn } from '../core/warnings.js';
import { FieldSummarizer, MAX_PATHS, type FieldSummary } from './field-summarizer.js';
import { elementsAsDicts, findRows } from './row-set.js';
import type { DataSource, RowSettings, SourceDetected } from './settings.js';
import { SourceReader } from './source-reader.js';

/** What a source is, and what its rows hold. */
export interface SourceSummary extends SourceDetected {
  /** The number of rows. */
  count: number;
  fields: FieldSummary[];
}

/**
 * Reads a source through, and sums up its rows as they are before `fields` are made of them. `fields`
 * only help to choose the rows, as they do in `convertSource`.
 *
 * @example
 * const { format, count, fields } = await inspectSource('[{ "tags": ["new"] }, {}]');
 * // 'json', 2, [{ path: 'tags[*]', types: ['string'], fillRate: 0.5, example: 'new' }]
 */
export async function inspectSource(source: DataSource, settings: RowSettings = {}): Promise<SourceSummary> {
  const warn = createWarn(settings.onWarning);
  let detected!: SourceDetected;
  const onDetect = (found: SourceDetected): void => {
    detected = found;
    settings.onDetect?.(found);
  };
  const reader = await SourceReader.open(source, { ...settings, onDetect }, warn);
  const found = await findRows(reader, settings);
  const rows = reader.format === 'xml' ? elementsAsDicts(found) : found;

  const summarizer = new FieldSummarizer(
    rows.order?.map((name) => (settings.nested ? name.split('.') : [name])),
  );
  for await (const { records } of rows.batches(false)) for (const row of records) summarizer.add(row);
  if (summarizer.overflowed) {
    warn('TOO_MANY_FIELDS', `Only the first ${MAX_PATHS.toLocaleString('en-US')} paths are listed.`);
  }
  return { ...detected, count: summarizer.count, fields: summarizer.fields() };
}
