// The converters tell the encoding only once they have reached the rows. An error may come before
// that, and its line is still to be shown, so these find what the converters would have told.
import type { Outcome } from './types.js';

const GUESS = /read as ([\w-]+)/;
const DECLARATION = /^\s*<\?xml[^>]*\bencoding\s*=\s*["'](?!utf-)([^"']+)/i;

/** The encoding that a job detected, or warned of having guessed. */
export function encodingOf({ detected, notices }: Outcome<unknown>): string | undefined {
  const guess = notices.find(({ code }) => code === 'ENCODING_GUESSED');
  return detected?.encoding ?? GUESS.exec(guess?.message ?? '')?.[1];
}

export function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** The legacy encoding that an XML declaration names. */
export function declaredEncoding(text: string): string | undefined {
  return DECLARATION.exec(text.slice(0, 1024))?.[1];
}
