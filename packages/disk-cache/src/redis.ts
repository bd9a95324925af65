export type { DiskCacheIoredisClient, DiskCacheRedisClient } from './stores/redis/clients.js';
export { redisStore, type RedisStoreOptions } from './stores/redis/redis-store.js';
