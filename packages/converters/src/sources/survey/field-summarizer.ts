import { EACH_ITEM, formatPath, isDict, type PathStep } from '@dictkit/dict-manip';
import { ExactNumber } from '../../core/exact-number.js';
import { keysInOrder } from '../../core/key-order.js';

export type SummaryType = 'string' | 'number' | 'boolean' | 'null' | 'list' | 'dict';

/** What the rows hold at one path. */
export interface FieldSummary {
  /** A path for `fields`. It has `[*]` wherever any row has a list. */
  path: string;
  /** In the order first seen. `'list'` and `'dict'` stand for empty ones. */
  types: SummaryType[];
  /** The share of rows, from 0 to 1, that have a value here other than `null` and `''`. */
  fillRate: number;
  /** The first such value, or `null`. */
  example: string | number | bigint | boolean | null;
}

/** Bounds the memory that a dict with an id for each key can take. */
export const MAX_PATHS = 50_000;

class PathNode {
  readonly children = new Map<string, PathNode>();
  readonly types = new Set<SummaryType>();
  /** The most lists, one inside the other, that any row has here. */
  listDepth = 0;
  filled = 0;
  lastFilledRow = 0;
  example: FieldSummary['example'] = null;
}

function typeOf(value: unknown): SummaryType {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber) return 'number';
  return typeof value === 'boolean' ? 'boolean' : 'string';
}

/** A path in which a key with outer spaces is quoted, so that they can be seen and copied. */
function visiblePath(steps: readonly PathStep[]): string {
  const parts = steps.map((step) =>
    typeof step === 'string' && step !== step.trim() ? `[${JSON.stringify(step)}]` : formatPath([step]),
  );
  return parts.map((part, at) => (at === 0 || part.startsWith('[') ? part : `.${part}`)).join('');
}

/** Collects the paths of rows, one row at a time. */
export class FieldSummarizer {
  count = 0;
  /** Whether paths were left out because there are more than `MAX_PATHS`. */
  overflowed = false;
  readonly #root = new PathNode();
  #size = 0;

  /** `columns` are listed first and in their order, also those that no row has. */
  constructor(columns: readonly (readonly string[])[] = []) {
    for (const keys of columns) {
      keys.reduce<PathNode | undefined>((node, key) => node && this.#child(node, key), this.#root);
    }
  }

  add(row: unknown): void {
    this.count++;
    this.#visit(this.#root, row, 0);
  }

  fields(): FieldSummary[] {
    return [...this.#summaries(this.#root, [])];
  }

  #child(node: PathNode, key: string): PathNode | undefined {
    let child = node.children.get(key);
    if (child) return child;
    if (this.#size === MAX_PATHS) {
      this.overflowed = true;
      return undefined;
    }
    this.#size++;
    node.children.set(key, (child = new PathNode()));
    return child;
  }

  #visit(node: PathNode, value: unknown, listDepth: number): void {
    if (Array.isArray(value)) {
      if (value.length === 0) node.types.add('list');
      else node.listDepth = Math.max(node.listDepth, listDepth + 1);
      for (const item of value) this.#visit(node, item, listDepth + 1);
    } else if (isDict(value)) {
      const keys = keysInOrder(value);
      if (keys.length === 0) node.types.add('dict');
      for (const key of keys) {
        const child = this.#child(node, key);
        if (child) this.#visit(child, value[key], 0);
      }
    } else {
      node.types.add(typeOf(value));
      if (value === null || value === undefined || value === '' || node.lastFilledRow === this.count) return;
      node.lastFilledRow = this.count;
      node.filled++;
      node.example ??= value as FieldSummary['example'];
    }
  }

  *#summaries(node: PathNode, keys: readonly PathStep[]): Generator<FieldSummary> {
    const steps = [...keys, ...Array.from({ length: node.listDepth }, (): PathStep => EACH_ITEM)];
    // A dict that is sometimes empty or missing is told of by the fill rates of its keys.
    if (node.filled > 0 || (node.children.size === 0 && steps.length > 0)) {
      const types = [...node.types].filter((type) => type !== 'list' || node.listDepth === 0);
      const fillRate = node.filled / Math.max(this.count, 1);
      yield { path: visiblePath(steps), types, fillRate, example: node.example };
    }
    for (const [key, child] of node.children) yield* this.#summaries(child, [...steps, key]);
  }
}
