import { resolveFlag } from '../core/check-options.js';
import type { Format, Piece } from '../core/format.js';
import { resolveLimits } from '../core/limits.js';
import { MemoryBudget } from '../core/memory-budget.js';
import type { DataSource } from '../core/records.js';
import { formatInSetting } from '../formats/find-format.js';
import { DEFAULT_OUTPUT, type FormatName, type OutputPiece, type TextFormatName } from '../formats/index.js';
import { Inputs } from './open/inputs.js';
import { warnOfUnusedSettings } from './open/unused-settings.js';
import { dateColumns } from './rows/date-columns.js';
import { asksForRows, makeRows, showsValues } from './rows/make-rows.js';
import { PathChecker } from './rows/path-checker.js';
import { heldRows } from './rows/row-set.js';
import { typeDocument } from './rows/type-document.js';
import type { BytesSetting, ConvertSettings } from './settings.js';
import { originOf } from './write/prepare-rows.js';
import { writeDocument, writeRows } from './write/write-rows.js';

/**
 * Converts a source to another format, and gives the text, or the bytes of a workbook, in pieces. This is all that
 * `dictkit convert` does between opening its input and writing its output. The rows of several sources are stacked.
 *
 * @example
 * const pieces = convertSource('<r><p id="1"/><p id="2"/></r>', { to: 'csv' });
 * for await (const piece of pieces) console.log(piece); // 'id\n1\n2\n'
 */
export function convertSource<To extends FormatName = TextFormatName>(
  source: DataSource | readonly DataSource[],
  settings?: ConvertSettings<To> & { asBytes?: false },
): AsyncGenerator<OutputPiece<To>>;
export function convertSource(
  source: DataSource | readonly DataSource[],
  settings: ConvertSettings<FormatName> & { asBytes: true },
): AsyncGenerator<Uint8Array>;
export async function* convertSource(
  source: DataSource | readonly DataSource[],
  settings: ConvertSettings<FormatName> & BytesSetting = {},
): AsyncGenerator<Piece> {
  const to = formatInSetting('to', settings.to) ?? DEFAULT_OUTPUT;
  const asBytes = resolveFlag('asBytes', settings.asBytes);
  const encoder = new TextEncoder();
  const inputs = new Inputs(source, settings);
  try {
    await inputs.open();
    for await (const piece of convertInputs(inputs, to, settings as ConvertSettings))
      yield asBytes && typeof piece === 'string' ? encoder.encode(piece) : piece;
  } catch (error) {
    throw inputs.blame(error);
  }
}

async function* convertInputs(inputs: Inputs, to: Format, settings: ConvertSettings): AsyncGenerator<Piece> {
  const { warn } = inputs;
  const readers = inputs.all.map(({ reader }) => reader);
  const formats = readers.map(({ format }) => format);
  warnOfUnusedSettings(settings, warn, formats, to);
  for (const reader of readers) {
    // Fields are new elements with names of their own, so their paths stay the same for every output.
    reader.isRoundTrip = settings.fields === undefined && formats.every((format) => format === to);
    reader.purpose = to.holds;
    reader.isExact ||= !showsValues(settings);
  }

  const [reader] = readers;
  if (to.holds !== 'document' || inputs.isList || reader!.isList || asksForRows(settings)) {
    const rows = await makeRows(inputs, settings, to.holds === 'table');
    const output = { ...settings, dateColumns: await dateColumns(readers, settings) };
    return yield* writeRows(rows, to, output, warn, originOf(readers, settings));
  }
  const checker = new PathChecker();
  const budget = new MemoryBudget(resolveLimits(settings.limits).maxMemoryBytes, to.write.memoryFactor);
  const whole = await reader!.document({ forRows: true, budget });
  const document = typeDocument(whole, reader!, settings, checker, warn);
  reader!.announce();
  checker.end(warn);
  if (Array.isArray(document)) yield* writeRows(heldRows(document), to, settings, warn, reader!);
  else yield* writeDocument(document, to, settings, warn, reader!);
}
