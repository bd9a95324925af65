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

/**
 * The `cacheArg` of `DiskCacheMethod.CUSTOM`. `index` maps each stored key, oldest first, to an array that starts
 * empty, belongs to the hooks and survives a restart.
 */
export interface DiskCacheHooks<Note = unknown> {
  /** Runs first on each call. */
  before?(maxSize: number, index: Map<string, Note[]>, key: string): void;
  /** Returns the key to evict from a full cache. Anything else evicts the oldest. */
  choose(maxSize: number, index: Map<string, Note[]>): string | undefined;
  /** Runs last on each call. */
  after?(maxSize: number, index: Map<string, Note[]>, key: string): void;
}
