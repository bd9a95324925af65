import { isDeepStrictEqual } from 'node:util';

/** The bytes of a view, in memory of their own. */
export function copyBytes(view: ArrayBufferView): ArrayBuffer {
  return new Uint8Array(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)).buffer;
}

/** A view of the same class as `view`, over other memory. */
export function viewLike(view: ArrayBufferView, memory: ArrayBuffer): ArrayBufferView {
  if (Buffer.isBuffer(view)) return Buffer.from(memory);
  return new (view.constructor as new (memory: ArrayBuffer) => ArrayBufferView)(memory);
}

/** Listing a view's keys would make a string of every index. This finds added properties without. */
export function hasAddedProperties(view: ArrayBufferView): boolean {
  return !isDeepStrictEqual(view, viewLike(view, copyBytes(view)));
}
