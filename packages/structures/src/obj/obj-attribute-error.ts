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
  declare readonly code: ObjAttributeErrorCode;
  /** The keys from the root to the one that failed. */
  declare readonly path: readonly PropertyKey[];

  constructor(message: string, code: ObjAttributeErrorCode, path: readonly PropertyKey[]) {
    super(message);
    this.name = 'ObjAttributeError';
    this.code = code;
    this.path = path;
  }
}
