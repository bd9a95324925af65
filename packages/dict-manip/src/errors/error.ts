/** What went wrong. The README says when each code is raised. */
export type DictManipErrorCode =
  | 'BAD_ARGUMENT'
  | 'BAD_INDEX'
  | 'BAD_PATH'
  | 'CYCLE'
  | 'NO_OTHER'
  | 'NOT_A_DICT'
  | 'PATH_BLOCKED'
  | 'PATH_NOT_FOUND'
  | 'TOO_DEEP'
  | 'TOO_MANY_ROWS';

/**
 * The error that this package throws.
 *
 * @example
 * dig({ a: {} }, 'a.b.c'); // throws a DictManipError with code 'PATH_NOT_FOUND' and path ['a', 'b']
 */
export class DictManipError extends Error {
  override name = 'DictManipError';
  readonly code: DictManipErrorCode;
  /** The keys up to and including the one that failed. */
  readonly path: PropertyKey[];
  /** In a malformed string path, the offset of the fault, counted from 0. */
  readonly position: number | undefined;

  constructor(
    code: DictManipErrorCode,
    message: string,
    path: readonly PropertyKey[] = [],
    position?: number,
  ) {
    super(message);
    this.code = code;
    this.path = [...path];
    this.position = position;
  }
}
