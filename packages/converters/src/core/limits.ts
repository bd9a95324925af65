import { ConvertError, type Position } from './convert-error.js';
import { badOption } from './check-options.js';
import { recordCharsIn } from './memory-budget.js';
import { say, setting } from './message.js';
import { quote } from './quote.js';

/** Bounds on what an input may cost. Each is a positive whole number or `Infinity`. */
export interface Limits {
  /** Levels of nesting. Default: 512. */
  maxDepth: number;
  /** Characters produced by declared XML entities, or by YAML aliases. Default: 10,000,000. */
  maxEntityChars: number;
  /** Characters in one streamed record. Default: 64,000,000. */
  maxRecordChars: number;
  /** Cells in one row of a table. Default: 1,000,000. */
  maxColumns: number;
  /** Size of the input of a whole-text function. Default: 400,000,000. */
  maxInputBytes: number;
  /**
   * Estimated memory of the sources that one call reads whole. It also lowers the default of `maxRecordChars` to what
   * fits. Default: `Infinity`.
   */
  maxMemoryBytes: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxDepth: 512,
  maxEntityChars: 10_000_000,
  maxRecordChars: 64_000_000,
  maxColumns: 1_000_000,
  maxInputBytes: 400_000_000,
  maxMemoryBytes: Infinity,
};

/** The limits whose errors need no more than their names. */
type PlainLimit = Exclude<keyof Limits, 'maxMemoryBytes'>;

const PASSED: Record<PlainLimit, (limit: string) => string> = {
  maxDepth: (limit) => `The data is nested more than ${limit} levels deep. Raise`,
  maxEntityChars: (limit) => `Declared entities produce more than ${limit} characters. Raise`,
  maxRecordChars: (limit) => `One record is longer than ${limit} characters. If it is not cut off, raise`,
  maxColumns: (limit) => `One row has more than ${limit} cells. If no line breaks are missing, raise`,
  maxInputBytes: (limit) => `The input is larger than ${limit} bytes. Stream it with readRecords(), or raise`,
};

/** Checks the user's limits and fills in the defaults. */
export function resolveLimits(given: Partial<Limits> | undefined): Readonly<Limits> {
  if (given === undefined) return DEFAULT_LIMITS;
  if (typeof given !== 'object' || given === null) throw badOption('limits', 'a dict of numbers', given);
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(', ');
      throw new ConvertError('BAD_OPTION', say`${setting('limits')} has no ${quote(name)}. It has ${known}.`);
    }
    if (value === undefined) continue;
    if (value !== Infinity && !(Number.isInteger(value) && value > 0)) {
      throw badOption(`limits.${name}`, 'a positive whole number', value);
    }
    limits[name as keyof Limits] = value;
  }
  if (given.maxRecordChars === undefined)
    limits.maxRecordChars = Math.min(limits.maxRecordChars, recordCharsIn(limits.maxMemoryBytes));
  return limits;
}

/** The error for passing one of the limits. */
export function limitError(name: PlainLimit, limits: Readonly<Limits>, position?: Position): ConvertError {
  const passed = PASSED[name](limits[name].toLocaleString('en-US'));
  return new ConvertError('LIMIT', say`${passed} ${setting(`limits.${name}`)} to allow it.`, position);
}

const TOO_DEEP_FOR_ROWS =
  'The data is nested too deeply for its rows and columns to be found, whatever the limit. Convert it to JSON, or take a part of it by its path.';

/** Some steps call themselves for each level, which a raised `maxDepth` may take past the stack. This rewords that. */
export function explainOverflow(error: unknown, reason = TOO_DEEP_FOR_ROWS): unknown {
  // V8 and JavaScriptCore, a pattern that V8 compiles on a full stack, and SpiderMonkey.
  const overflow = /^Maximum call stack|: Stack overflow$|^too much recursion/;
  if (!(error instanceof Error) || error instanceof ConvertError || !overflow.test(error.message))
    return error;
  return Object.assign(new ConvertError('LIMIT', reason), { cause: error });
}

/** Runs a reader that calls itself for each level. */
export function withinStack<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw explainOverflow(
      error,
      'The data is nested too deeply to be read in this format. Have it sent as JSON.',
    );
  }
}
