// A regular expression checks a run of rows sooner than code that looks at each cell.
import { literalPattern } from '../core/literal-pattern.js';

/** The pattern of a wider row would take too long to compile. */
export const MAX_RUN_WIDTH = 300;
/** This bounds the stack of the regular expression. */
const MAX_RUN_CELLS = 3000;

/** Matches some rows from its `lastIndex` on. A text must match `row` in only one way, or a miss would take ages. */
export function runPattern(row: string, width: number): RegExp {
  return new RegExp(`(?:${row}){1,${Math.ceil(MAX_RUN_CELLS / width)}}`, 'y');
}

/** A lookahead that refuses a cell which is one of `texts`, quoted or not. `ends` goes inside a character class. */
export function noneOf(texts: readonly string[], ends: string): string {
  return texts.length === 0 ? '' : `(?!"?(?:${texts.map(literalPattern).join('|')})"?[${ends}])`;
}
