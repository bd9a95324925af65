export type { DiskCacheRedisClient } from './stores/redis/connection.js';
export { redisStore, type RedisStoreOptions } from './stores/redis/redis-store.js';
