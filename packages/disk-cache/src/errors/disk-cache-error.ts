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
  | 'STORE_UNAVAILABLE'
  | 'REFRESH_FAILED'
  | 'SHARED_IDENTITY'
  | 'CACHE_TOO_SMALL';

type ErrorDetails = Partial<Pick<DiskCacheError, 'cacheName' | 'option' | 'path'>> & { cause?: unknown };

/**
 * The error that the cache throws, and that `onError` receives. `cause` holds the underlying error, if any.
 *
 * @example
 * diskCache(Math.abs, { targetDir: '.cache' }); // throws a DiskCacheError whose code is 'INVALID_OPTION'
 */
export class DiskCacheError extends Error {
  override name = 'DiskCacheError';
  readonly code: DiskCacheErrorCode;
  /** The `name` of the cache, in an error that `onError` receives. */
  declare readonly cacheName?: string;
  /** The option that is wrong, that failed, or that would help. */
  declare readonly option?: string;
  /** Where the trouble sits in an argument or a result, such as `'.rows[2].format'`. */
  declare readonly path?: string;

  constructor(code: DiskCacheErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details);
    this.code = code;
    if (details.cacheName !== undefined) this.cacheName = details.cacheName;
    if (details.option !== undefined) this.option = details.option;
    if (details.path !== undefined) this.path = details.path;
  }
}
