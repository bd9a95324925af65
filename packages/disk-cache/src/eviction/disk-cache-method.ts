/**
 * The ways to choose which result leaves a full cache. Ties go to the result stored first.
 *
 * @example
 * diskCache(render, { targetDir: '.cache', maxSize: 500, cacheMethod: DiskCacheMethod.LRU });
 */
export const DiskCacheMethod = {
  /** The result with the fewest uses. */
  LFU: 'LFU',
  /** The result that has gone unused the longest. */
  LRU: 'LRU',
  /** The result that was stored first. */
  AGE: 'AGE',
  /** The result with the lowest `hits − misses / (maxSize × cacheArg)`. */
  WUNC: 'WUNC',
  /** The result that the hooks in `cacheArg` choose. */
  CUSTOM: 'CUSTOM',
} as const;

export type DiskCacheMethod = (typeof DiskCacheMethod)[keyof typeof DiskCacheMethod];
