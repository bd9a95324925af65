import type { RowCopy } from '../../../core/row-copy.js';
import { findByte, RowCopier, SURROGATES, type PlainRows } from '../../../text/row-copier.js';
import { asRecords, rowPattern, type PlainRowsTaker } from './plain-rows.js';

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;

function cellFinder(delimiter: number): PlainRows['findCells'] {
  return (bytes, start, edges) => {
    let at = start;
    for (let edge = 0; edge < edges.length; edge += 2) {
      const isLast = edge + 2 === edges.length;
      if (bytes.getUint8(at) === QUOTE) {
        edges[edge] = at + 1;
        at = edges[edge + 1] = findByte(bytes, at + 1, QUOTE);
        at += isLast && bytes.getUint8(at + 1) === CR ? 3 : 2;
      } else {
        edges[edge] = at;
        at = findByte(bytes, at, isLast ? LF : delimiter);
        edges[edge + 1] = isLast && bytes.getUint8(at - 1) === CR ? at - 1 : at;
        at++;
      }
    }
    return at;
  };
}

/** Copies the plain rows whose cells are plain to the writer too. */
export function asCopies({ keys, form }: RowCopy): PlainRowsTaker {
  return (table, emit) => {
    const { names, delimiter, maxRecordChars } = table;
    const columns = keys.map((key) => names.indexOf(key));
    if (columns.includes(-1)) return asRecords(table, emit);
    const unusualCells = names.map((_, column) => [
      ...(table.unusualCells[column] ?? []),
      ...(column === columns[0] ? form.notFirst : []),
    ]);
    const pattern = rowPattern({ ...table, unusualCells }, (column, stops) =>
      columns.includes(column) ? form.plainCell(stops + SURROGATES) : `[^${stops}]+`,
    );
    const rows = { pattern, width: names.length, columns, findCells: cellFinder(delimiter.charCodeAt(0)) };
    const copier = new RowCopier(rows, form.joints, maxRecordChars, emit);
    return (place) => {
      const count = copier.copy(place.text, place.start, place.line);
      if (count === 0) return false;
      place.start = copier.end;
      place.line += count;
      return true;
    };
  };
}
