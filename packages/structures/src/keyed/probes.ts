// Libraries read certain names of any object to learn what it is. Such a probe must not throw, grow a
// branch or store a default.

const TOOL_NAME = /^(asymmetricMatch|\$\$typeof|_isMockFunction|__esModule)$|^@@\w/;
const PROBED_WORD = /^(then|toJSON|constructor|nodeType|nodeName|tagName|hasAttribute)$/;
const TEST_TOOL = /node_modules.(@?(jest|vitest)|pretty-format|expect|chai)\b/;

/** Whether only tools ask for this name. */
export function isToolName(key: string): boolean {
  return TOOL_NAME.test(key);
}

/** Whether tools probe for this word, which data may also have as a key. */
export function isProbedWord(key: string): boolean {
  return PROBED_WORD.test(key);
}

/**
 * Whether the read of a missing key is a probe. Only the `get` trap may call this, since it counts frames.
 *
 * Jest reads `nodeType` before it lists the keys that it compares, and follows `constructor` until it finds
 * none. A program that groups by those words makes the very same reads, so only the reader tells them apart.
 */
export function isProbe(key: string): boolean {
  if (!isProbedWord(key) || key === 'then' || key === 'toJSON') return isToolName(key);
  // The message comes first, then this function, the trap and the reader.
  return TEST_TOOL.test(String(new Error().stack).split('\n    at ')[3] ?? '');
}
