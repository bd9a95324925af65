import { cannot } from '../messages.js';

/** Why a key gave no value. */
export type KeyErrorCode = 'KEY_NOT_FOUND' | 'AMBIGUOUS_TOKEN';

/**
 * Thrown for a key that a `DictObject` lacks (`KEY_NOT_FOUND`), or a token that fits two keys of a
 * `Dict` (`AMBIGUOUS_TOKEN`).
 *
 * @example
 * new DictObject({ name: 'tea' }).price; // KeyError with key 'price'
 */
export class KeyError extends Error {
  /** The key that failed. */
  readonly key: string;

  constructor(
    reason: string,
    readonly code: KeyErrorCode,
    /** The keys from the root to the one that failed. */
    readonly path: readonly PropertyKey[],
    /** The key that was probably meant, if the one that failed looks like a typo. */
    readonly nearestKey?: string,
  ) {
    super(cannot('find', path, reason));
    this.name = 'KeyError';
    this.key = String(path.at(-1));
  }
}
