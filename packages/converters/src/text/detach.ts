/** V8 copies a shorter slice anyway. */
const SHORTEST_VIEW = 13;

/**
 * Copies a slice of a chunk. In V8 a slice is a view that keeps the whole chunk in memory, so a few records kept
 * from a stream would keep most of its text. Slicing a joined string makes V8 copy its parts first.
 */
export function detach(slice: string): string {
  return slice.length < SHORTEST_VIEW ? slice : ` ${slice}`.slice(1);
}
