import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wrongOption } from '../errors/failure.js';

/** The absolute path that a path or file URL names now, whatever the working directory later becomes. */
export function toAbsolutePath(value: unknown): string | undefined {
  if (value === '' || (typeof value === 'string' && value.includes('\0'))) return undefined;
  if (typeof value === 'string' && !/^[a-z][a-z\d+.-]+:\/\//i.test(value)) return resolve(value);
  try {
    return resolve(fileURLToPath(value as string | URL));
  } catch {
    return undefined;
  }
}

export function toDirectory(option: string, value: unknown): string {
  const path = toAbsolutePath(value);
  if (path === undefined) throw wrongOption(option, 'a path or a file URL', value);
  return path;
}
