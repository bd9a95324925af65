import { explainOverflow } from '../../core/limits.js';
import { rowsAt } from '../../core/rows-at.js';
import type { RowSettings } from '../settings.js';
import { chooseTable } from './choose-table.js';
import { completePath, formatRecordsPath, parseRecordsPath, recordsNotFound } from './records-path.js';
import { Survey } from './survey.js';
import { rowsInsideList } from './top-level-list.js';
import { wishesOf } from './wishes.js';

/** The rows of a document, and their path unless they are its top-level list or the document itself. */
export interface ChosenRows {
  rows: unknown[];
  records?: string;
}

/**
 * Finds the rows of a parsed document, as a conversion to JSON Lines does. They are at `records`, if that is given.
 * Otherwise they are the top-level list, else the place where the most `fields` match, else the main list of dicts,
 * else the document as one row.
 *
 * @example
 * chooseRows({ page: 1, data: { hits: [{ id: 1 }] } }); // { rows: [{ id: 1 }], records: 'data.hits' }
 */
export function chooseRows(
  document: unknown,
  { records, fields }: Pick<RowSettings, 'records' | 'fields'> = {},
): ChosenRows {
  try {
    return choose(document, records, fields);
  } catch (error) {
    throw explainOverflow(error);
  }
}

function choose(document: unknown, records: string | undefined, fields: RowSettings['fields']): ChosenRows {
  if (records !== undefined) {
    const given = parseRecordsPath(records);
    const found = rowsAt(document, given);
    if (found) return { rows: found, records };
    const { root } = new Survey().add(document);
    const steps = completePath(root, given);
    const rows = steps && rowsAt(document, steps);
    if (rows === undefined) throw recordsNotFound(records, root);
    return { rows, records: formatRecordsPath(steps!) };
  }
  const steps = Array.isArray(document)
    ? rowsInsideList(document, false)
    : chooseTable(new Survey().add(document).root, wishesOf({ fields })).chosen?.steps;
  if (steps === undefined) return { rows: Array.isArray(document) ? document : [document] };
  return { rows: rowsAt(document, steps)!, records: formatRecordsPath(steps) };
}
