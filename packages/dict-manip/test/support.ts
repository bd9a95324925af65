import fc from 'fast-check';
import { DictManipError, isDict } from '../src/index.js';

/** The `DictManipError` that a call throws. */
export function errorOf(call: () => unknown): DictManipError {
  try {
    call();
  } catch (error) {
    if (error instanceof DictManipError) return error;
    throw error;
  }
  throw new Error('Expected the call to throw');
}

/** Every dict and list in a value. */
export function branchesOf(value: unknown): object[] {
  return isDict(value) || Array.isArray(value) ? [value, ...Object.values(value).flatMap(branchesOf)] : [];
}

/** Makes any write to a value's dicts and lists throw. */
export function frozen<Value>(value: Value): Value {
  branchesOf(value).forEach(Object.freeze);
  return value;
}

/** `depth` dicts, each under the key `k` of the one before. */
export function nested(depth: number): Record<string, unknown> {
  let dict = {};
  for (let level = 1; level < depth; level++) dict = { k: dict };
  return dict;
}

/** Keys that often clash, and that paths or prototypes treat specially. */
export const anyKey = fc.oneof(
  fc.constantFrom('a', 'b', '0', '1', '-1', '', '*', '__proto__', 'constructor', 'length'),
  fc.string({
    unit: fc.constantFrom('a', '0', '.', '[', ']', '*', '"', '\\', ' ', '\n', '\ud800'),
    maxLength: 4,
  }),
);

export const { dict: anyDict, value: anyValue } = fc.letrec<{
  dict: Record<string, unknown>;
  value: unknown;
}>((tie) => ({
  dict: fc.array(fc.tuple(anyKey, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 0, 1, '', 'text'),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('dict'),
  ),
}));
