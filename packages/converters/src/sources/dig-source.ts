import { dig, digAll, EACH_ITEM, parsePath } from '@dictkit/dict-manip';
import type { DataSource } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { warnOfUnknownSettings } from './open/unused-settings.js';
import { findRows } from './rows/row-set.js';
import type { SourceSettings } from './settings.js';
import { SourceReader } from './open/source-reader.js';

/**
 * Gives each value at a path in a source, where rows count as a list. A path that starts with `[*]`
 * streams them. An absent path without a wildcard is the `PATH_NOT_FOUND` error of `dig`.
 *
 * @example
 * for await (const id of digSource('id\n7\n8\n', '[*].id')) console.log(id); // '7', then '8'
 */
export async function* digSource(
  source: DataSource,
  path: string,
  settings: SourceSettings = {},
): AsyncGenerator<unknown> {
  const steps = parsePath(path);
  const warn = createWarn(settings.onWarning);
  warnOfUnknownSettings(settings, warn);
  const reader = await SourceReader.open(source, settings, warn);
  if (reader.isList && steps[0] === EACH_ITEM) {
    const rows = await findRows(reader, {});
    for await (const { records } of rows.batches(false)) yield* digAll(records, steps);
    return;
  }
  const document = await reader.document();
  reader.announce();
  if (steps.some((step) => typeof step === 'symbol')) yield* digAll(document, steps);
  else yield dig(document, steps);
}
