import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callSyncOption, reasonOf, show } from '../errors/failure.js';
import type { FilePrints, WatchedPath } from '../key/file-prints.js';
import { toAbsolutePath } from '../options/paths.js';
import type { Settings } from '../options/settings.js';
import { type Steps, wait } from './steps.js';

/** The files that one call depends on. */
export class WatchedFiles {
  readonly #settings: Settings;
  readonly #prints: FilePrints;
  readonly #paths: WatchedPath[];

  /** Throws `HOOK_FAILED` unless the `files` option gives paths. */
  constructor(settings: Settings, prints: FilePrints, self: unknown, args: unknown[]) {
    this.#settings = settings;
    this.#prints = prints;
    const returned = callSyncOption('HOOK_FAILED', 'files', () => settings.files!.apply(self, args));
    this.#paths = (Array.isArray(returned) ? Array.from(returned) : [returned]).map((path) => {
      const absolute = toAbsolutePath(path);
      if (absolute !== undefined) return { given: String(path), absolute };
      const message = `files must return paths or file URLs, but gave ${show(path)}, so the call ran uncached.`;
      throw new DiskCacheError('HOOK_FAILED', message, { option: 'files' });
    });
  }

  /** Stands for their content at this moment. A failure is reported, and gives `undefined`. */
  *print(mayWait: boolean): Steps<string | undefined> {
    try {
      return yield* wait(this.#prints.of(this.#paths, mayWait));
    } catch (cause) {
      const message = `Could not read one of the files, so the call ran uncached: ${reasonOf(cause)}`;
      this.#settings.report(new DiskCacheError('READ_FAILED', message, { cause, option: 'files' }));
      return undefined;
    }
  }
}
