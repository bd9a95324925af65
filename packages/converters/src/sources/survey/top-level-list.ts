import { EACH_ITEM, isDict, type PathStep } from '@dictkit/dict-manip';
import { isScalarList, looksLikeHeader } from './other-tables.js';

const isListOfDicts = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isDict);

/** Whether a list that starts so may be `[{ paging }, [rows]]`. */
export function mayBePaged([paging, rows, ...more]: readonly unknown[]): boolean {
  return isDict(paging) && (rows === undefined || isListOfDicts(rows)) && more.length === 0;
}

/** Where the rows are in a top-level list with these first items, if they are not simply its items. */
export function rowsInsideList(start: readonly unknown[], isTable: boolean): PathStep[] | undefined {
  if (start.length === 2 && mayBePaged(start)) return [1];
  return isTable && isListOfDicts(start[0]) ? [EACH_ITEM] : undefined;
}

/** Whether the rows of a table that start so are lists of cells. Unless that was asked for, it takes a header. */
export function startsGrid([first]: readonly unknown[], isAsked: boolean): boolean {
  return isScalarList(first) && (isAsked || looksLikeHeader(first));
}
