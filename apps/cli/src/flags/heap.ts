import { getHeapStatistics } from 'node:v8';

/** The heap's young space, where nothing stays, and the command itself. */
const RESERVED_BYTES = 64 * 2 ** 20;
/** The rest is room for garbage, and for what an estimate misses. */
const USABLE_SHARE = 0.8;
const LEAST_BYTES = 16 * 2 ** 20;

/** The memory that data may take before V8 would end the process, which it does with no chance for a message. */
export function usableHeapBytes(): number {
  // Bun has no such limit, and makes up a figure.
  if (process.versions.bun !== undefined) return Infinity;
  const { heap_size_limit: limit } = getHeapStatistics();
  return Math.max(Math.floor(((limit - RESERVED_BYTES) * USABLE_SHARE) / 1e6) * 1e6, LEAST_BYTES);
}
