import { randomUUID } from 'node:crypto';

/** 16 random hexadecimal digits. UUIDs come from a pool, which makes this cheaper than `randomBytes`. */
export function randomId(): string {
  const uuid = randomUUID();
  return uuid.slice(0, 8) + uuid.slice(-8);
}
