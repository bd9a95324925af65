import type { ExactNumber } from '../../core/exact-number.js';

export type SummaryType = 'string' | 'number' | 'boolean' | 'null' | 'list' | 'dict';

/** The counts that add up when paths are taken as one. */
const SUMMED = [
  'occurrences',
  'lists',
  'count',
  'dicts',
  'innerLists',
  'scalars',
  'filled',
  'blanks',
  'chars',
] as const;

/** What a survey found at one path of keys. A list is no step of a path, so its items are counted here too. */
export class PathNode {
  readonly key: string;
  readonly parent: PathNode | undefined;
  /** The paths one key below, by that key. */
  children: Map<string, PathNode> | undefined = undefined;
  /** Stands for all the keys below that the survey had no room for. */
  others: PathNode | undefined = undefined;

  /** When the path was first met, and when first with a value that has no keys. These give the order of columns. */
  readonly firstAt: number;
  leafAt = Infinity;
  /** How many dicts have the key, and in how many of them it has a list. */
  occurrences = 0;
  lists = 0;
  /** The rows that the path would give, which are its values and the items of its lists. Some are dicts or lists. */
  count = 0;
  dicts = 0;
  innerLists = 0;
  /** The most lists around a value, one inside the other, and the length of the longest inner one. */
  listDepth = 0;
  innerLength = 0;
  /** The scalars other than `null`, those among them other than `''`, and their characters. */
  scalars = 0;
  filled = 0;
  chars = 0;
  /** The filled ones that are only spaces, as an element is that was indented and left empty. */
  blanks = 0;
  /** The rows of the survey that have a filled scalar here, and the first such scalar. */
  filledRows = 0;
  example: string | number | bigint | boolean | ExactNumber | null = null;
  /** In the order first seen. `'list'` and `'dict'` stand for empty ones. */
  readonly types: SummaryType[] = [];
  /** The first scalars, where they may be the names of columns. */
  sample: unknown[] | undefined = undefined;

  // What the survey keeps here as it goes.
  enteredAt = 0;
  listedAt = -1;
  openLists = 0;
  itemsInInnerList = 0;
  lastType: SummaryType | undefined = undefined;
  lastFilledRow = -1;

  constructor(key: string, parent: PathNode | undefined, firstAt: number) {
    this.key = key;
    this.parent = parent;
    this.firstAt = firstAt;
  }

  /** Whether it has a list with an item anywhere. */
  get isList(): boolean {
    return this.listDepth > 0;
  }

  /** Not every item must be a dict: among XML elements, one without attributes or children is a string. */
  get isListOfDicts(): boolean {
    return this.isList && this.dicts > 0;
  }

  /** Whether it has a scalar with more than spaces. */
  get hasText(): boolean {
    return this.filled > this.blanks;
  }

  /** The paths one key below, `others` included. */
  get below(): PathNode[] {
    return [...(this.children?.values() ?? []), ...(this.others ? [this.others] : [])];
  }

  /** The characters of all the values at and below it. */
  get size(): number {
    return this.below.reduce((sum, child) => sum + child.size, this.chars);
  }
}

/** One path for several, such as the keys that a `*` stands for. It has what decides on rows and columns. */
export function mergeNodes(nodes: readonly PathNode[], parent?: PathNode): PathNode {
  const firstAt = nodes.reduce((first, node) => Math.min(first, node.firstAt), Infinity);
  const merged = new PathNode(nodes[0]!.key, parent, firstAt);
  const byKey = new Map<string, PathNode[]>();
  for (const node of nodes) {
    for (const name of SUMMED) merged[name] += node[name];
    merged.leafAt = Math.min(merged.leafAt, node.leafAt);
    merged.listDepth = Math.max(merged.listDepth, node.listDepth);
    merged.innerLength = Math.max(merged.innerLength, node.innerLength);
    merged.example ??= node.example;
    for (const [key, child] of node.children ?? []) {
      if (byKey.has(key)) byKey.get(key)!.push(child);
      else byKey.set(key, [child]);
    }
  }
  if (byKey.size > 0)
    merged.children = new Map([...byKey].map(([key, same]) => [key, mergeNodes(same, merged)]));
  const others = nodes.flatMap((node) => node.others ?? []);
  if (others.length > 0) merged.others = mergeNodes(others, merged);
  return merged;
}
