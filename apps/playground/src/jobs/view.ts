import { MAX_EDITABLE_LENGTH } from '../state/input.js';
import { readExcerpt, type Bounds } from './read-excerpt.js';
import { sourceOf } from './source.js';
import type { JobOutcome, JobRequest } from './types.js';

const EVERYTHING: Bounds = { before: Infinity, count: Infinity, width: Infinity };
const WINDOW: Bounds = { before: 50, count: 200, width: 400 };

/** Gives the text for the editor: all of a small file, or the lines around a place in a large one. */
export async function view({ file, encoding, place }: JobRequest<'view'>): Promise<JobOutcome<'view'>> {
  // The size of a packed file says little about its text.
  const isPlain = await sourceOf(file).then(
    ({ isGzipped }) => !isGzipped,
    () => false,
  );
  const bounds = isPlain && file.size <= MAX_EDITABLE_LENGTH ? EVERYTHING : WINDOW;
  return { value: await readExcerpt(file, encoding, place, bounds), notices: [] };
}
