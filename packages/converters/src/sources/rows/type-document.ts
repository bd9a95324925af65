import type { Warn } from '../../core/warnings.js';
import { checkTypeOptions } from '../../grid/column-types.js';
import type { SourceReader } from '../open/source-reader.js';
import type { SourceSettings } from '../settings.js';
import { chooseRows } from '../survey/choose-rows.js';
import type { PathChecker } from './path-checker.js';
import { RowPath } from './row-path.js';
import { autoTyper, pathTyper, typeSettings, type TypedPath } from './types.js';

/** Applies `types` within a whole document. A path starts at its top, or else at its rows. */
export function typeDocument(
  document: unknown,
  reader: SourceReader,
  settings: SourceSettings,
  checker: PathChecker,
  warn: Warn,
): unknown {
  checkTypeOptions(settings);
  const { types } = settings;
  const { hasElements } = reader;
  // A table has typed its own columns.
  if (types === undefined || reader.format.holds === 'table') return document;
  const reading = typeSettings(settings, warn);
  if (types === 'auto') return autoTyper([document], hasElements, reading)(document, undefined);

  const { rows, records } = chooseRows(document);
  const paths = Object.entries(types).map(([name, type]): TypedPath => {
    const path = new RowPath('types', name, { hasElements });
    if (path.isIn(document)) return [path, type];
    checker.look(rows, 'types', [path]);
    return [records === undefined ? path : path.within(records), type];
  });
  return pathTyper(paths, [document], reading)(document, undefined);
}
