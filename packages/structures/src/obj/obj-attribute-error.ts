/** Why an `Obj` refused. */
export type ObjAttributeErrorCode = 'HARDENED' | 'PATH_BLOCKED';

/**
 * Thrown when a hardened `Obj` refuses a read or a change (`HARDENED`), or a pending branch finds a
 * value in its place (`PATH_BLOCKED`).
 *
 * @example
 * new Obj({ db: {} }).harden().db.port = 1; // ObjAttributeError with path ['db', 'port']
 */
export class ObjAttributeError extends Error {
  override name = 'ObjAttributeError';

  constructor(
    message: string,
    readonly code: ObjAttributeErrorCode,
    /** The keys from the root to the one that failed. */
    readonly path: readonly PropertyKey[],
    /** The key that was probably meant, if the one that failed looks like a typo. */
    readonly nearestKey?: string,
  ) {
    super(message);
  }
}
