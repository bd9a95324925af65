import { fromCodeUnits } from './bytes.js';

/** The characters of the bytes 0x80 to 0x9F, the only ones that differ from their code points. */
const HIGH_CHARS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Matches a character that Windows code pages have where the ISO encodings have a control character. */
export const WINDOWS_ADDITION = /[€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/;

/** Decodes Windows-1252, for which the `TextDecoder` of Node 20 gives control characters. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return fromCodeUnits(bytes).replace(/[\x80-\x9f]/g, (char) => HIGH_CHARS[char.charCodeAt(0) - 0x80]!);
}
