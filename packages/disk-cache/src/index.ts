export { diskCache } from './cache/disk-cache.js';
export type { DiskCached, DiskCacheDecorator, DiskCachedInStore, DiskCacheStats } from './cache/types.js';
export { clearCache } from './directory/clear-cache.js';
export { type DiskCacheSummary, inspectCache } from './directory/inspect-cache.js';
export { DiskCacheError, type DiskCacheErrorCode } from './errors/disk-cache-error.js';
export { type DiskCacheHooks, DiskCacheMethod } from './eviction/disk-cache-method.js';
export type { DiskCacheDirectory, DiskCacheOptions, DiskCacheStoreOptions } from './options/types.js';
export type { DiskCacheStore } from './stores/store.js';
