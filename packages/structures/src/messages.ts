import { isDict } from '@dictkit/dict-manip';

/** Writes keys as `formatPath` does, which would bring wildcards and the parser of filters into a bundle. */
export function showPath(path: readonly PropertyKey[]): string {
  return path.reduce<string>((text, key) => {
    if (typeof key === 'number') return `${text}[${key}]`;
    const name = String(key);
    return /^[^.[\]*\p{Cc}]+$/u.test(name)
      ? `${text}${text && '.'}${name}`
      : `${text}[${JSON.stringify(name)}]`;
  }, '');
}

/** The message for something that cannot be done at a path. */
export function cannot(verb: string, path: readonly PropertyKey[], reason: string): string {
  return `Cannot ${verb} ${showPath(path)}: ${reason}${reason.endsWith('?') ? '' : '.'}`;
}

/** The error for an argument of the wrong kind. It does not print an object, which could throw or be long. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  return new TypeError(`Expected ${expected}, but got ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return 'a list';
  return isDict(value) ? 'a dict' : `an instance of ${(value as object).constructor?.name || 'a class'}`;
}

/** The advice for a key that is not there: the one that was probably meant, or else `remedy`. */
export function suggest(nearest: string | undefined, remedy: string): string {
  return nearest === undefined ? remedy : `Did you mean ${JSON.stringify(nearest)}?`;
}

/** The key that `typed` is most likely a slip for: the same but for case, and one typo for three letters. */
export function nearestKey(typed: string, keys: readonly string[]): string | undefined {
  for (let typos = 0; typos <= Math.min(2, typed.length / 3); typos++) {
    const near = keys.find((key) => isWithin(typos, typed.toLowerCase(), key.toLowerCase()));
    if (near !== undefined) return near;
  }
  return undefined;
}

/** A typo is a letter that was added, dropped, replaced, or swapped with the next. */
function isWithin(typos: number, a: string, b: string): boolean {
  if (a === b || typos === 0) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skip = (inA: number, inB: number): boolean =>
    isWithin(typos - 1, a.slice(at + inA), b.slice(at + inB));
  return skip(1, 0) || skip(0, 1) || skip(1, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && skip(2, 2));
}
