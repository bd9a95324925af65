import { EACH_ITEM, formatPath, type PathStep } from '@dictkit/dict-manip';
import type { PathNode, SummaryType } from './path-node.js';
import { Survey } from './survey.js';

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

/** A survey of rows, with room for the paths that a summary lists. */
export function createFieldSurvey(): Survey {
  return new Survey((_node, size) => size < MAX_PATHS);
}

/** A path in which a key with outer spaces is quoted, so that they can be seen and copied. */
function visiblePath(steps: readonly PathStep[]): string {
  const parts = steps.map((step) =>
    typeof step === 'string' && step !== step.trim() ? `[${JSON.stringify(step)}]` : formatPath([step]),
  );
  return parts.map((part, at) => (at === 0 || part.startsWith('[') ? part : `.${part}`)).join('');
}

/** Each path of the surveyed rows that ends in a value. */
export function summarizeFields({ root, count }: Survey): FieldSummary[] {
  function* summaries(node: PathNode, keys: readonly PathStep[]): Generator<FieldSummary> {
    const steps = [...keys, ...Array.from({ length: node.listDepth }, (): PathStep => EACH_ITEM)];
    // A dict that is sometimes empty or missing is told of by the fill rates of its keys.
    if (node.filled > 0 || (node.children === undefined && steps.length > 0)) {
      const types = node.types.filter((type) => type !== 'list' || !node.isList);
      const fillRate = node.filledRows / Math.max(count, 1);
      yield { path: visiblePath(steps), types, fillRate, example: node.example as FieldSummary['example'] };
    }
    for (const [key, child] of node.children ?? []) yield* summaries(child, [...steps, key]);
  }
  return [...summaries(root, [])];
}
