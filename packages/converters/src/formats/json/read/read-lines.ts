import { ConvertError, type Position } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import type { Emit } from '../../../core/records.js';
import { closerOf, COMMA, END, MORE, type Reading } from './chars.js';
import type { LayoutGuess } from './layout-guess.js';
import type { RecordReader } from './record-reader.js';
import type { Scanner } from './scanner.js';

/**
 * Emits top-level values until the text ends. Without a `guess`, each must have a line to itself.
 * `lastLine` is where the value before them ended, if there was one.
 */
export function* readLines(
  reader: RecordReader,
  emit: Emit<JsonValue>,
  guess?: LayoutGuess,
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
      if (guess === undefined || closerOf(char) === undefined)
        throw scanner.unexpected('the end of the line');
    }

    const isOnOwnLine = lastLine > 0 && line > lastLine && (guess?.isSettled ?? true);
    if (isOnOwnLine && (native.copyLines() || native.readDictLines(emit, reader.maxChars))) continue;
    const isSkipped = native.skipKnown();
    let value = isSkipped
      ? null
      : guess === undefined || guess.expectsLine
        ? native.readLine()
        : native.readBrackets(0, true);
    if (value === undefined) value = yield* watchLineBreaks(scanner, reader.read(0), guess);
    reader.accept(offset, line);
    guess?.note(line, line > lastLine && line === scanner.line);
    if (!isSkipped) emit(value, line);
    lastLine = scanner.line;
    mayHaveComma = true;
  }
}

/** Runs the reading of a value that ought to stay on its line. With a `guess`, it may go on if it is whole. */
export function* watchLineBreaks<T>(scanner: Scanner, reading: Reading<T>, guess?: LayoutGuess): Reading<T> {
  let lineEnd: Position | undefined;
  let endsInOpener = false;
  scanner.onLineBreak = () => {
    scanner.onLineBreak = undefined;
    if (guess === undefined) throw lineCutOff(scanner.position);
    lineEnd = scanner.position;
    endsInOpener = closerOf(scanner.lastToken) !== undefined;
  };
  try {
    return yield* reading;
  } catch (error) {
    const isSyntax = error instanceof ConvertError && error.code === 'BAD_JSON';
    throw isSyntax && lineEnd !== undefined && guess?.blamesLine(endsInOpener) ? lineCutOff(lineEnd) : error;
  } finally {
    scanner.onLineBreak = undefined;
  }
}

function lineCutOff(position: Position): ConvertError {
  const reason =
    'The line ends inside a value. It may be cut off: JSON Lines has one whole value on each line.';
  return new ConvertError('BAD_JSON', reason, position);
}
