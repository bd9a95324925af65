import shared from '@dictkit/config/vitest';
import { mergeConfig } from 'vitest/config';

// Eight processes that each load the Redis client take long on a busy machine.
export default mergeConfig(shared, { test: { testTimeout: 180_000, hookTimeout: 180_000 } });
