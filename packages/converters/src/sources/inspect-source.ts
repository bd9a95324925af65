import { explainOverflow } from '../core/limits.js';
import type { DataSource } from '../core/records.js';
import { createWarn, type Warn } from '../core/warnings.js';
import { keysOf } from '../grid/record-builders.js';
import { PathChecker } from './rows/path-checker.js';
import { RowSteps } from './rows/row-steps.js';
import type { TableSummary } from './survey/describe-choice.js';
import { countOtherSheets } from './survey/other-sheets.js';
import { placesFrom, topOf } from './survey/places.js';
import { formatRecordsPath, parseRecordsPath, WHOLE_DOCUMENT } from './survey/records-path.js';
import {
  createFieldSurvey,
  MAX_PATHS,
  summarizeFields,
  type FieldSummary,
} from './survey/summarize-fields.js';
import type { Survey } from './survey/survey.js';
import type { RowSettings, SourceDetected } from './settings.js';
import { SourceReader } from './open/source-reader.js';
import { warnOfUnknownSettings, warnOfUnusedSettings } from './open/unused-settings.js';

/** What a source is, and what its rows hold. */
export interface SourceSummary extends SourceDetected {
  /** The number of rows. */
  count: number;
  /** Every table in the source, these rows first. Absent if the source is nothing but these rows. */
  tables?: TableSummary[];
  fields: FieldSummary[];
}

/** The rows of a top-level list, and the lists of dicts inside them, if there are any. */
function tablesInList({ root, count }: Survey, records = formatRecordsPath([])): TableSummary[] | undefined {
  const start = parseRecordsPath(records);
  const inside = placesFrom(topOf(root))
    .filter(({ steps, node }) => steps.length > 0 && node.isListOfDicts)
    .map(({ steps, node }) => ({ path: formatRecordsPath([...start, ...steps]), count: node.count }));
  return start.length + inside.length === 0 ? undefined : [{ path: records, count }, ...inside];
}

/** The tables of a workbook or a text of cells: the one that was read, those beside it, and the other sheets. */
function tablesOfCells(
  reader: SourceReader,
  own: TableSummary,
  sheets: TableSummary[],
): TableSummary[] | undefined {
  const { sheet } = reader.detected;
  const inSheet = sheet === undefined ? {} : { sheet };
  const stacked = [...reader.otherTables].map(([table, count]) => ({ ...inSheet, table, count }));
  if (stacked.length + sheets.length === 0) return undefined;
  return [{ ...inSheet, ...(stacked.length > 0 ? own : { count: own.count }) }, ...stacked, ...sheets];
}

async function summarize(
  source: DataSource,
  reader: SourceReader,
  settings: RowSettings,
  warn: Warn,
): Promise<Omit<SourceSummary, keyof SourceDetected>> {
  const sheets = await countOtherSheets(source, reader, settings);
  const paths = new PathChecker();
  const steps = new RowSteps(reader, settings, warn, { paths });
  const found = await steps.find();
  const rows = await steps.select(found, true);
  const survey = createFieldSurvey();
  for (const name of rows.order ?? []) survey.expect(settings.nested ? keysOf(name) : [name]);
  for await (const { records } of rows.batches(false)) for (const row of records) survey.add(row);
  paths.end(warn);
  if (survey.isFull) {
    warn('TOO_MANY_FIELDS', `Only the first ${MAX_PATHS.toLocaleString('en-US')} paths are listed.`);
  }
  const { count } = survey;
  let tables = found.tables?.();
  if (reader.format.holds === 'table')
    tables = tablesOfCells(reader, { table: settings.table ?? 1, count }, sheets);
  else if (!found.tables && !found.madeOf && found.records !== WHOLE_DOCUMENT)
    tables = tablesInList(survey, found.records);
  // Titles and blank rows among lists of cells show only when they are read.
  if (tables && !settings.where && !settings.expand) tables[0]!.count = count;
  return { count, ...(tables && { tables }), fields: summarizeFields(survey) };
}

/**
 * Reads a source through, and sums up its rows as they are after `where`, before `fields` are made of them. `fields`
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
  reader.purpose = 'summary';
  warnOfUnusedSettings(settings, warn, [reader.format]);
  try {
    const summary = await summarize(source, reader, settings, warn);
    return { ...reader.detected, ...summary };
  } catch (error) {
    throw explainOverflow(error);
  } finally {
    // Only now is the encoding sure. After an error it is still of use, to show the line.
    onDetect?.(reader.detected);
  }
}
