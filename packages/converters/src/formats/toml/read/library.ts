// The two halves of the `toml` package, which is pinned since they are not its public API. Between them, a value
// still has its place in the text. `parse` alone would round long decimals and cut fractions of a second.

// @ts-expect-error: the file has no types
import compiler from 'toml/lib/compiler.js';
// @ts-expect-error: the file has no types
import parser from 'toml/lib/parser.js';

export interface TomlNode {
  type: string;
  /** A node, a list of nodes, the keys of a header, or a scalar. */
  value: unknown;
  offset: number;
  /** The keys of an assignment. */
  key?: string[];
  /** The two parts of a date with an offset. */
  raw?: string;
  tz?: string;
}

/** Where a fault is: `location` for one of syntax, else `line` and `column`. */
export interface TomlFault extends Error {
  location?: { start: { line: number; column: number } };
  found?: string | null;
  line?: number;
  column?: number;
}

export function parseNodes(text: string, maxDepth: number): TomlNode[] {
  return parser.parse(text, { maxDepth });
}

/** Checks that nothing is defined twice, and gives dicts without a prototype, with every integer a `bigint`. */
export function compileNodes(nodes: TomlNode[], text: string): object {
  return compiler.compile(nodes, text, { bigint: true });
}
