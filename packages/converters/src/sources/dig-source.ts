import { dig, digAll, EACH_ITEM, parsePath } from '@dictkit/dict-manip';
import type { DataSource } from '../core/records.js';
import { createWarn } from '../core/warnings.js';
import { warnOfUnknownSettings } from './open/unused-settings.js';
import { PathChecker } from './rows/path-checker.js';
import { RowSteps } from './rows/row-steps.js';
import { typeDocument } from './rows/type-document.js';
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
  const paths = new PathChecker();
  if (reader.isList && steps[0] === EACH_ITEM) {
    const { types, decimal, dateOrder, limits } = settings;
    const rowSteps = new RowSteps(reader, { types, decimal, dateOrder, limits }, warn, { paths });
    const rows = await rowSteps.select(await rowSteps.find(), false);
    for await (const { records } of rows.batches(false)) yield* digAll(records, steps);
    return paths.end(warn);
  }
  const document = typeDocument(await reader.document(), reader, settings, paths, warn);
  paths.end(warn);
  reader.announce();
  if (steps.some((step) => typeof step === 'symbol')) yield* digAll(document, steps);
  else yield dig(document, steps);
}
