/** What went wrong. The first two are thrown; `delete` and `clear` throw theirs; the rest go to `onError`. */
export type DiskCacheErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_KEY'
  | 'UNCACHEABLE_RESULT'
  | 'CORRUPT_RESULT'
  | 'CONVERTER_FAILED'
  | 'HOOK_FAILED'
  | 'READ_FAILED'
  | 'WRITE_FAILED'
  | 'DELETE_FAILED'
  | 'LOCK_FAILED'
  | 'STORE_UNAVAILABLE';

/**
 * The error that the cache throws, and that `onError` receives. `cause` holds the underlying error, if any.
 *
 * @example
 * diskCache(Math.abs, { targetDir: '.cache' }); // throws a DiskCacheError whose code is 'INVALID_OPTION'
 */
export class DiskCacheError extends Error {
  override name = 'DiskCacheError';
  readonly code: DiskCacheErrorCode;

  constructor(code: DiskCacheErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
