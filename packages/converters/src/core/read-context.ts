import { checkCallback } from './check-options.js';
import { resolveLimits, type Limits } from './limits.js';
import type { Detected, ReadOptions } from './options.js';
import { createWarn, type Warn } from './warnings.js';

/** What the decoder and the parser of one call share. */
export class ReadContext {
  readonly limits: Readonly<Limits>;
  readonly warn: Warn;
  /** The decoder and the parser write here what they find. */
  readonly detected: Detected = {};
  /** Whether a table has unnamed last columns that `detected` leaves out, but a later row may fill. */
  hasSpareColumns = false;
  /** Where tables stand below each other: the rows of each one that was passed over, by its number. */
  readonly otherTables = new Map<number, number>();
  /** The columns that the input stores as dates, as far as its first rows show. */
  readonly dateColumns = new Set<string>();
  /** Whether a number whose digits would change is given as an `ExactNumber`. */
  isExact = false;
  #onDetect: ReadOptions['onDetect'];

  constructor(options: ReadOptions) {
    this.limits = resolveLimits(options.limits);
    this.warn = createWarn(options.onWarning);
    checkCallback('onDetect', options.onDetect);
    this.#onDetect = options.onDetect;
  }

  /** Tells `onDetect` what was found. Only the first call does anything. */
  announce(): void {
    const onDetect = this.#onDetect;
    this.#onDetect = undefined;
    onDetect?.({ ...this.detected });
  }
}
