import { decodeRecord } from '../codec/result-record.js';
import { failure } from '../errors/failure.js';
import { toDirectory } from '../options/paths.js';
import type { DiskCacheDirectory } from '../options/types.js';
import { Folder } from '../stores/files/folder.js';
import { readIfPresent } from '../stores/files/fs.js';

/** What a directory holds for one function, across all of its versions. */
export interface DiskCacheSummary {
  name: string;
  /** The number of results. */
  size: number;
  /** The length of their files. */
  bytes: number;
}

/**
 * Lists the functions that have results in a directory, sorted by name. It changes nothing, and a directory that
 * does not exist is empty.
 *
 * @example
 * inspectCache('.cache'); // [{ name: 'geocode', size: 12, bytes: 4310 }]
 */
export function inspectCache(dir: DiskCacheDirectory): DiskCacheSummary[] {
  const directory = toDirectory('The directory', dir);
  try {
    return Folder.allIn(directory)
      .flatMap((folder) => {
        const name = nameOf(folder, directory);
        return name === undefined ? [] : { name, ...folder.measure() };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (cause) {
    throw failure('READ_FAILED', 'Could not inspect the cache', cause);
  }
}

/** A folder is named by a hash, but each of its results holds the name. */
function nameOf(folder: Folder, directory: string): string | undefined {
  for (const key of folder.keys()) {
    const bytes = readIfPresent(folder.result(key));
    const name = bytes && decodeRecord(bytes)?.name;
    if (name !== undefined && Folder.of(directory, name).path === folder.path) return name;
  }
  return undefined;
}
