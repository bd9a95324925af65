import { failure, wrongOption } from '../errors/failure.js';
import { toDirectory } from '../options/paths.js';
import type { DiskCacheDirectory } from '../options/types.js';
import { Folder } from '../stores/files/folder.js';

/**
 * Removes the results of every function in a directory, or of the one called `name`. Files that the cache did
 * not make stay, and so does the directory.
 *
 * @example
 * clearCache('.cache');
 * inspectCache('.cache'); // []
 */
export function clearCache(dir: DiskCacheDirectory, name?: string): void {
  const directory = toDirectory('The directory', dir);
  if (name !== undefined && typeof name !== 'string') throw wrongOption('The name', 'a string', name);
  try {
    const folders = name === undefined ? Folder.allIn(directory) : [Folder.of(directory, name)];
    for (const folder of folders) folder.clear();
  } catch (cause) {
    throw failure('DELETE_FAILED', 'Could not clear the cache', cause);
  }
}
