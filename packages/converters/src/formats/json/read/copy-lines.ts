import { literalPattern } from '../../../core/literal-pattern.js';
import type { Emit } from '../../../core/records.js';
import type { RowCopy } from '../../../core/row-copy.js';
import { findByte, RowCopier, SURROGATES, type PlainRows } from '../../../text/row-copier.js';
import { MAX_RUN_WIDTH, noneOf } from '../../../text/row-runs.js';
import { CLOSE_DICT, COMMA, CR, QUOTE, SPACE } from './chars.js';

const LETTER_N = 0x6e;

/** The numerals that are written as they were read: with no zero to lose, and not so tiny as to get an exponent. */
const NUMBER = String.raw`-?(?:0|[1-9]\d*|(?:[1-9]\d*\.|0\.(?!0{6}))\d*[1-9])`;

/** Matches a line of strict JSON that has exactly these keys, each with a plain text, a number, a boolean or `null`. */
function linePattern({ keys, form }: RowCopy): string {
  const value = `(?:"(?:${form.plainCell(String.raw`"\\\0-\x1f${SURROGATES}`)})?"|${NUMBER}|true|false|null)`;
  const entries = keys.map((key, at) => {
    const refused = at === 0 ? noneOf([...form.notFirst, 'null'], ',}') : '';
    return `${literalPattern(JSON.stringify(key))}: ?${refused}${value}`;
  });
  return `\\{${entries.join(', ?')}\\}\\r?\\n`;
}

function cellFinder(keys: readonly string[]): PlainRows['findCells'] {
  const keyLengths = keys.map((key) => new TextEncoder().encode(`${JSON.stringify(key)}:`).length);
  return (bytes, start, edges) => {
    let at = start + 1;
    for (let column = 0; column < keyLengths.length; column++) {
      if (bytes.getUint8(at) === SPACE) at++;
      at += keyLengths[column]!;
      if (bytes.getUint8(at) === SPACE) at++;
      const first = bytes.getUint8(at);
      if (first === QUOTE) {
        edges[2 * column] = at + 1;
        at = (edges[2 * column + 1] = findByte(bytes, at + 1, QUOTE)) + 2;
      } else {
        const end = findByte(bytes, at, column + 1 < keyLengths.length ? COMMA : CLOSE_DICT);
        edges[2 * column] = first === LETTER_N ? end : at;
        at = (edges[2 * column + 1] = end) + 1;
      }
    }
    return at + (bytes.getUint8(at) === CR ? 2 : 1);
  };
}

/** Copies flat lines of JSON to a table. It writes every value as text, so it is of no use for other output. */
export function createLineCopier(copy: RowCopy, maxRecordChars: number, emit: Emit): RowCopier | undefined {
  const { keys, form } = copy;
  if (keys.length > MAX_RUN_WIDTH) return undefined;
  const rows = {
    pattern: linePattern(copy),
    width: keys.length,
    columns: keys.map((_, at) => at),
    findCells: cellFinder(keys),
  };
  return new RowCopier(rows, form.joints, maxRecordChars, emit);
}
