import { ConvertError, type Position } from '../../core/convert-error.js';
import type { Emit } from '../../core/records.js';
import type { JsonValue } from '../options.js';
import { closerOf, COMMA, END, MORE, type Reading } from './chars.js';
import type { RecordReader } from './record-reader.js';
import type { Scanner } from './scanner.js';

/** Says whether values may leave the layout of JSON Lines, and is told when they do. */
export interface Tolerance {
  /** Whether the text is already known not to have one value a line. */
  isFreeForm: boolean;
  onFreeForm(line: number): void;
}

/**
 * Emits top-level values until the text ends. Without a `tolerance`, each must have a line to itself.
 * `lastLine` is where the value before them ended, if there was one.
 */
export function* readLines(
  reader: RecordReader,
  emit: Emit<JsonValue>,
  tolerance?: Tolerance,
  lastLine = 0,
): Reading {
  const { scanner, native } = reader;
  for (let mayHaveComma = lastLine > 0; ;) {
    let char;
    while ((char = scanner.peek(true)) === MORE) yield;
    if (char === END) return;
    const { offset, line } = scanner;
    if (line === lastLine) {
      if (char === COMMA && mayHaveComma) {
        scanner.tolerate('a comma between top-level values');
        scanner.index++;
        mayHaveComma = false;
        continue;
      }
      // Only brackets show where one value ends: `1 2` or `2024 "report"` is more likely to be damage.
      if (tolerance === undefined || closerOf(char) === undefined)
        throw scanner.unexpected('the end of the line');
    }

    let value = tolerance?.isFreeForm ? native.readBrackets(0, true) : native.readLine();
    if (value === undefined) value = yield* watchLineBreaks(scanner, reader.read(0), tolerance);
    reader.accept(offset, line);
    if (line === lastLine || line !== scanner.line) tolerance?.onFreeForm(line);
    emit(value, line);
    lastLine = scanner.line;
    mayHaveComma = true;
  }
}

/**
 * Runs the reading of a value that ought to stay on its line. Where it may go on and then fails, the
 * likely fault is that its first line was cut off, so that line gets the blame, unless it ends in an
 * opening bracket as pretty-printed JSON does.
 */
export function* watchLineBreaks<T>(
  scanner: Scanner,
  reading: Reading<T>,
  tolerance?: Tolerance,
): Reading<T> {
  let cutAt: Position | undefined;
  scanner.onLineBreak = () => {
    scanner.onLineBreak = undefined;
    if (tolerance === undefined) throw lineCutOff(scanner.position);
    if (closerOf(scanner.lastPeeked) === undefined) cutAt = scanner.position;
  };
  try {
    return yield* reading;
  } catch (error) {
    const isSyntax = error instanceof ConvertError && error.code === 'BAD_JSON';
    throw isSyntax && cutAt !== undefined && !tolerance?.isFreeForm ? lineCutOff(cutAt) : error;
  } finally {
    scanner.onLineBreak = undefined;
  }
}

function lineCutOff(position: Position): ConvertError {
  const reason =
    'The line ends inside a value. It may be cut off: JSON Lines has one whole value on each line.';
  return new ConvertError('BAD_JSON', reason, position);
}
