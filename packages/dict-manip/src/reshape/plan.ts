import { ABSENT, keysOf, orElse, readKey } from '../dict/access.js';
import { isList, isObject, kindOf } from '../dict/kinds.js';
import { expectDict, expectOneOf, toTransformer, type ValueTransformer } from '../errors/arguments.js';
import { fail, nameOf } from '../errors/failures.js';
import { toSteps } from '../paths/to-keys.js';
import { formatPath } from '../steps/format-path.js';
import { asName, isWildcard, type DictPath, type KeyPath } from '../steps/keys.js';
import type { ReshapeFields } from './fields.js';

/** A wildcard that one or more paths pass through. The record itself is the outermost level. */
export interface Level {
  /** From an item of the level above to this level's list. */
  keys: KeyPath;
  /** From the record up to and including the wildcard. */
  steps: KeyPath;
  children: Level[];
  /** For each path that passes through here, the paths that its field tries first. */
  rivals: Source[][];
}

/** One of a field's paths. */
export interface Source {
  steps: KeyPath;
  /** The levels that the path passes through, outermost first. */
  levels: Level[];
  /** The innermost of those, or the record's. */
  level: Level;
  /** From an item of that level to the value. */
  keys: KeyPath;
}

export interface Field {
  name: string;
  sources: Source[];
  /** The default, or `ABSENT`. */
  fallback: unknown;
  transformer: ValueTransformer | undefined;
}

export interface Plan {
  root: Level;
  /** Every level but the root. */
  levels: Level[];
  fields: Field[];
}

const OPTIONS = ['from', 'default', 'transformer'];

/** The paths of a field, whose form is checked here. */
function pathsOf(name: string, field: unknown): DictPath[] {
  const from = typeof field === 'string' ? field : readKey(field, 'from');
  const paths = isList(from) ? from : [from];
  if (from === ABSENT || paths.length === 0) {
    const message = `Expected ${nameOf([name])} to be a string or { from }, got ${kindOf(field)}`;
    fail({ code: 'BAD_PATH', message, path: [name] });
  }
  // The compiler lets a misspelt option pass, since it infers the type of the fields.
  if (isObject(field))
    for (const key of keysOf(field)) expectOneOf(`the keys of ${name}`, OPTIONS, key as string);
  return paths as DictPath[];
}

/** Parses the fields' paths, and arranges their wildcards as a tree in which a shared list appears once. */
export function makePlan(fields: ReshapeFields): Plan {
  const root: Level = { keys: [], steps: [], children: [], rivals: [] };
  const levelsByPath = new Map<string, Level>();

  const addSource = (steps: KeyPath, rivals: Source[]): Source => {
    const levels: Level[] = [];
    let level = root;
    steps.forEach((step, depth) => {
      if (!isWildcard(step)) return;
      const prefix = steps.slice(0, depth + 1);
      // `a.0` and `a[0]` read the same item.
      const id = formatPath(prefix.map(asName));
      let child = levelsByPath.get(id);
      if (!child) {
        child = {
          keys: prefix.slice(level.steps.length, -1),
          steps: prefix,
          children: [],
          rivals: [],
        };
        levelsByPath.set(id, child);
        level.children.push(child);
      }
      child.rivals.push(rivals);
      levels.push((level = child));
    });
    return { steps, levels, level, keys: steps.slice(level.steps.length) };
  };

  const planned = Object.entries(expectDict('fields', fields)).map(([name, field]): Field => {
    const sources: Source[] = [];
    for (const path of pathsOf(name, field)) sources.push(addSource([...toSteps(path)], [...sources]));
    const transformer = toTransformer(`${name}.transformer`, orElse(readKey(field, 'transformer'), null));
    return { name, sources, fallback: readKey(field, 'default'), transformer };
  });
  return { root, levels: [...levelsByPath.values()], fields: planned };
}
