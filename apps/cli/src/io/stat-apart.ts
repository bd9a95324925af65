/**
 * The options for any `stat` of what may be a pipe. Node keeps the last plain result in a buffer that `realpathSync`
 * also reads, and while that is a pipe's, it follows no links. The dependencies of a format that is loaded next are
 * then not found where pnpm installed them. Results in `bigint` have a buffer of their own.
 */
export const APART = { bigint: true } as const;
