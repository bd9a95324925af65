import { EACH_ITEM, EACH_VALUE, formatPath, type PathStep } from '@dictkit/dict-manip';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import { isName, rowsAt } from '../../../core/rows-at.js';
import type { Warn } from '../../../core/warnings.js';
import { SOURCE_JSON } from '../options.js';
import { startsSet } from '../printed/collections.js';
import { closerOf, COMMA, END, type Reading } from './chars.js';
import { createParserOf } from './json-parser.js';
import { LayoutGuess } from './layout-guess.js';
import { passValue, readEntries } from './pass-value.js';
import { opensList, peekTopLevel } from './read-document.js';
import type { RecordReader } from './record-reader.js';

/** Follows a path through a document as it arrives, and emits what `rowsAt` would find in the whole. */
class PathFollower {
  /** Whether the cursor is in a value that is neither a row nor on the way to one. */
  isOutside = false;
  readonly #reader: RecordReader;
  readonly #steps: readonly PathStep[];
  readonly #withKeys: boolean;
  readonly #emit: Emit;
  #isFound = false;
  /** What the latest `*` stands for. */
  #key = '';

  constructor(reader: RecordReader, steps: readonly PathStep[], withKeys: boolean, emit: Emit) {
    this.#reader = reader;
    this.#steps = steps;
    this.#withKeys = withKeys;
    this.#emit = emit;
  }

  *read(): Reading {
    const { scanner } = this.#reader;
    const { warn } = scanner.context;
    const guess = new LayoutGuess('json', warn);
    let char = yield* peekTopLevel(scanner);
    if (char === END) throw scanner.unexpected('a value');
    while (char !== END) {
      guess.note(scanner.line, false);
      yield* this.#follow(0, 0);
      if ((char = yield* peekTopLevel(scanner)) === COMMA) {
        scanner.tolerate('a comma between top-level values');
        scanner.index++;
        char = yield* peekTopLevel(scanner);
      }
      if (char !== END && closerOf(char) === undefined) throw scanner.unexpected('the end of the document');
    }
    if (this.#isFound) return;
    const path = quote(formatPath(this.#steps));
    warn('RECORDS_NOT_FOUND', say`Nothing is at the ${setting('records')} path ${path}.`);
  }

  /** Reads the value at the cursor, to which the steps before `at` have led. */
  #follow(at: number, depth: number): Reading {
    const { scanner } = this.#reader;
    if (closerOf(scanner.lastToken) === undefined) return this.#followInMemory(at, depth);
    return opensList(scanner.lastToken) ? this.#followInList(at, depth) : this.#followInBraces(at, depth);
  }

  *#followInBraces(at: number, depth: number): Reading {
    const isSet = yield* startsSet(this.#reader.scanner);
    yield* isSet ? this.#followInMemory(at, depth) : this.#followInDict(at, depth);
  }

  #followInDict(at: number, depth: number): Reading {
    const { scanner } = this.#reader;
    const step = this.#steps[at];
    if (step === undefined) return this.#readRow(depth);
    if (step === EACH_ITEM) return this.#follow(at + 1, depth);

    let wasTaken = false;
    return readEntries(scanner, depth, (key) => {
      if (step === EACH_VALUE) this.#key = key as string;
      else if (key !== String(step)) return this.#skip(depth + 1);
      else if (wasTaken) {
        const message = `The key ${quote(key)} comes again in one dict. The rows under each were taken.`;
        scanner.context.warn('REPEATED_KEY', message, scanner.line);
      }
      wasTaken = true;
      return this.#follow(at + 1, depth + 1);
    });
  }

  #followInList(at: number, depth: number): Reading {
    const { scanner } = this.#reader;
    const step = this.#steps[at];
    this.#isFound ||= step === undefined;
    return readEntries(scanner, depth, (index) => {
      if (step === undefined) return this.#readRow(depth + 1);
      if (isName(step) && !opensList(scanner.lastToken)) return this.#follow(at, depth + 1);
      const isWanted = step === EACH_ITEM || String(step) === String(index);
      return isWanted ? this.#follow(at + 1, depth + 1) : this.#skip(depth + 1);
    });
  }

  /** A value without brackets may still be a dict or a list, such as Python's `OrderedDict(…)`. */
  *#followInMemory(at: number, depth: number): Reading {
    const { line } = this.#reader.scanner;
    const rows = rowsAt(yield* this.#reader.read(depth), this.#steps.slice(at), this.#withKeys, this.#key);
    this.#isFound ||= rows !== undefined;
    for (const row of rows ?? []) this.#emit(row, line);
  }

  *#readRow(depth: number): Reading {
    const reader = this.#reader;
    const { offset, line } = reader.scanner;
    const row = reader.native.readBrackets(depth, true) ?? (yield* reader.read(depth));
    reader.accept(offset, line);
    this.#isFound = true;
    this.#emit(this.#withKeys ? [this.#key, row] : row, line);
  }

  *#skip(depth: number): Reading {
    this.isOutside = true;
    yield* passValue(this.#reader, depth);
    this.isOutside = false;
  }
}

/** Whether a path can be followed as the text arrives. A filter or an index from the end cannot. */
export function canFollow(steps: readonly PathStep[]): boolean {
  return steps.every((step) =>
    typeof step === 'number'
      ? step >= 0
      : typeof step === 'string' || step === EACH_ITEM || step === EACH_VALUE,
  );
}

/** Makes a parser that emits the rows at a path of a document. It warns of no value outside them. */
export function createPathParser(
  steps: readonly PathStep[],
  withKeys: boolean,
  context: ReadContext,
  emit: Emit,
): RecordParser {
  let follower: PathFollower;
  const warn: Warn = (...warning) => {
    if (!follower.isOutside) context.warn(...warning);
  };
  const { limits, isExact } = context;
  const quieter = Object.assign(new ReadContext({ limits }), { warn, isExact });
  return createParserOf(SOURCE_JSON, quieter, true, (reader) => {
    follower = new PathFollower(reader, steps, withKeys, emit);
    return follower.read();
  });
}
