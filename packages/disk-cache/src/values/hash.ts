import { hash } from 'node:crypto';

/** The first `digits` hexadecimal digits of a SHA-256 hash. Text is hashed as UTF-8. */
export function digest(data: string | Uint8Array, digits: number): string {
  return hash('sha256', data).slice(0, digits);
}

// Names and versions are hashed as JSON, which escapes the lone surrogates that UTF-8 would merge.

/** Stands for a function's name in paths and Redis keys. */
export function hashName(name: string): string {
  return digest(JSON.stringify(name), 32);
}

/** Stands for a version, or for a function's source. */
export function hashVersion(version: string): string {
  return digest(JSON.stringify(version), 16);
}
