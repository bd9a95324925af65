/** How many rows a stream may hold back to settle its columns and their types. */
export const LOOKAHEAD_ROWS = 1000;
