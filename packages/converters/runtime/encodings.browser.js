export { analyse } from 'chardet';

/** A browser's `TextDecoder` has the whole tables. */
export function decodeWithTable(bytes, encoding) {
  return new TextDecoder(encoding).decode(bytes);
}
