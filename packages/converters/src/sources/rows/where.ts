import { badOption } from '../../core/check-options.js';
import { ExactNumber } from '../../core/exact-number.js';
import { say, setting, type Message } from '../../core/message.js';
import { describe, quote } from '../../core/quote.js';
import { scalarText } from '../../core/scalar-text.js';
import type { Warn } from '../../core/warnings.js';
import { toNumeral, type Decimal } from '../../grid/numbers.js';
import type { RowCondition } from '../settings.js';
import { RowPath, type PathRules } from './row-path.js';

/** One of `where`, ready to be tried on rows. */
export interface Condition {
  path?: RowPath;
  holds(row: unknown, line: number | undefined): boolean;
}

const EXPECTED = 'a path, one of = != < <= > >= ~, and a value, such as "total>=100"';

/** A path, in which brackets hide operators, then the first operator and the rest. */
const EXPRESSION = /^((?:\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^=<>~])+?)(!=|<=|>=|[=<>~])(.*)$/s;
/** The operators of other languages, such as `==` and `<>`, would otherwise compare with a value that starts so. */
const OTHER_OPERATOR = /^(?:!?=[=<>~]|<[<>]|>[<>]|[<>]=[=>]|~=)/;

const ORDERS: Readonly<Record<string, (sign: number) => boolean>> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** A long integer is a `bigint`, which compares exactly, with numbers too. */
function toNumber(numeral: string): number | bigint {
  return numeral.length > 15 && /^[-+]?\d+$/.test(numeral) ? BigInt(numeral) : Number(numeral);
}

function numberIn(cell: unknown, decimal: Decimal): number | bigint | undefined {
  if (typeof cell === 'bigint' || (typeof cell === 'number' && !Number.isNaN(cell))) return cell;
  if (cell instanceof ExactNumber) return cell.valueOf();
  const numeral = typeof cell === 'string' ? toNumeral(cell.trim(), decimal) : undefined;
  return numeral === undefined ? undefined : toNumber(numeral);
}

const compare = <Value extends string | number | bigint>(a: Value, b: Value): number =>
  a < b ? -1 : a > b ? 1 : 0;

/** Makes letter case, and the two ways to write an accent, count for nothing. */
const folded = (text: string): string => text.toUpperCase().normalize();

function notANumber(cell: unknown, path: string, decimal: Decimal): Message {
  const otherSign = decimal === ',' ? '.' : ',';
  const remedy =
    numberIn(cell, otherSign) === undefined
      ? say`If it is an amount of money, try ${setting('types', { [path]: 'amount' })}. To compare text, put the value in quotes.`
      : say`Try ${setting('decimal', otherSign)}.`;
  return say`${describe(cell)} at ${quote(path)} is no number, so ${setting('where')} left out such rows. ${remedy}`;
}

type Test = (cell: unknown, line: number | undefined) => boolean;

function testFor(path: string, operator: string, operand: string, decimal: Decimal, warn: Warn): Test {
  const wanted = /^(["']).*\1$/s.test(operand) ? operand.slice(1, -1) : operand;
  if (operator === '=') return (cell) => scalarText(cell) === wanted;
  if (operator === '!=') return (cell) => scalarText(cell) !== wanted;
  if (operator === '~') {
    const part = folded(wanted);
    return (cell) => folded(scalarText(cell) ?? '').includes(part);
  }
  const isInOrder = ORDERS[operator]!;
  const bound = numberIn(operand, decimal) ?? numberIn(operand, undefined);
  return (cell, line) => {
    if (cell === null || cell === undefined || cell === '') return false;
    if (bound === undefined) {
      const text = scalarText(cell);
      return text !== undefined && isInOrder(compare(text, wanted));
    }
    const number = numberIn(cell, decimal);
    if (number === undefined) warn('NOT_A_NUMBER', () => notANumber(cell, path, decimal), line);
    return number !== undefined && isInOrder(compare(number, bound));
  };
}

export function parseCondition(
  condition: RowCondition,
  rules: PathRules,
  decimal: Decimal,
  warn: Warn,
): Condition {
  if (typeof condition === 'function') return { holds: (row) => Boolean(condition(row as never)) };
  const [, left = '', operator = '', right = ''] =
    (typeof condition === 'string' && EXPRESSION.exec(condition)) || [];
  const [text, operand] = [left.trim(), right.trim()];
  const isForeign = OTHER_OPERATOR.test(operator + right) || (operator === '~' && left.endsWith('!'));
  if (text === '' || isForeign || (operand === '' && !['=', '!='].includes(operator))) {
    throw badOption('where', EXPECTED, condition);
  }
  const path = new RowPath('where', text, rules);
  const test = testFor(text, operator, operand, decimal, warn);
  return {
    path,
    holds(row, line) {
      const cells = path.cellsIn(row);
      // What is absent is like an empty cell, as it is in a table.
      return cells.length === 0 ? test(null, line) : cells.some((cell) => test(cell, line));
    },
  };
}
