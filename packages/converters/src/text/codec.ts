/** Turns bytes, cut anywhere, into text. `last` says that no bytes follow. */
export type Codec = (bytes: Uint8Array, last: boolean) => string;

/** How a codec reports on its input. `before` is the text of the current call up to the place meant. */
export interface CodecReport {
  /** The bytes were not valid UTF-8, and all of them are read as `encoding`. */
  guessed(encoding: string, before: string): void;
  /** The bytes have the escape codes of ISO-2022. They are read as `encoding`, or else left as they are. */
  escaped(encoding: string | undefined, before: string): void;
  /** A byte in UTF-8 text was read as `encoding`. */
  stray(encoding: string, before: string): void;
  /** The bytes are read as `encoding`, as declared, though they look like UTF-8. */
  doubtful(encoding: string, before: string): void;
  /** Some bytes are not valid `encoding`. The codec then returns the text before them. */
  invalid(encoding: string, before: string): void;
}
