import { joinPieces } from '../../../core/text-pieces.js';
import type { Warn } from '../../../core/warnings.js';
import { ExactWriter } from './exact-writer.js';
import { isPlain } from './is-plain.js';

/** Writes one value as JSON. Messages give paths below `root`, the value's key in whatever holds it. */
export function writeJson(value: unknown, warn: Warn, indent = '', root?: string | number): string {
  if (!isPlain(value)) return joinPieces(new ExactWriter(warn, indent, root).pieces(value));
  return indent === '' ? JSON.stringify(value) : JSON.stringify(value, null, indent);
}
