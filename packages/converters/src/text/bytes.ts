export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Like `instanceof Uint8Array`, but also true of one from another realm, such as a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === '[object Uint8Array]';
}

/** Joins runs of bytes. A single run is returned as it is. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const filled = parts.filter((part) => part.length > 0);
  if (filled.length <= 1) return filled[0] ?? NO_BYTES;
  const joined = new Uint8Array(filled.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of filled) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

const MAX_ARGUMENTS = 8192;

/** The text whose UTF-16 code units are `units`. Given bytes, it lets a pattern be matched against them. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += MAX_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}

/** Collects chunks until there are enough bytes to decide something. */
export class HeldBytes {
  #parts: Uint8Array[] = [];
  length = 0;

  /** Keeps a copy, since a source may fill the same buffer again. */
  add(bytes: Uint8Array): void {
    this.#parts.push(new Uint8Array(bytes));
    this.length += bytes.length;
  }

  /** Gives up what was held, followed by `more`. */
  take(more: Uint8Array): Uint8Array {
    const all = joinBytes([...this.#parts, more]);
    this.#parts = [];
    this.length = 0;
    return all;
  }
}

/** The reverse of `fromCodeUnits` for bytes. */
export function toBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (char) => char.charCodeAt(0));
}
