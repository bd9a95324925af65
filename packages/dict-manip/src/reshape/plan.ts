// Checks the fields once, and turns each into a function that reads its value for a row.
import { ABSENT, readKey } from '../dict/access.js';
import { isList } from '../dict/kinds.js';
import { setOwn } from '../dict/set-own.js';
import { expectDict, expectFunction, flagIn, optionIn, toTransformer } from '../errors/arguments.js';
import { fail, nameOf } from '../errors/failures.js';
import { toSteps } from '../paths/to-keys.js';
import { formatPath } from '../steps/format-path.js';
import { EACH_ITEM, isWildcard, type DictPath, type KeyPath } from '../steps/keys.js';
import { matchKeys, matchStep } from '../steps/match-step.js';
import { copyAlike } from '../walk/copy-tree.js';
import { MAX_DEPTH, tooDeep } from '../walk/walk.js';
import { collectField } from './collect.js';
import { formOf } from './fields.js';
import { addSource, childOnPath, isAlwaysUsed, makeLevel, type Level, type Source } from './levels.js';
import { makeVisit, readField, visitTo, type PathField, type Visit } from './visit.js';

/** Gives `ABSENT` to leave the key out. */
type Reader = (visits: Visit[], above: Record<string, unknown>) => unknown;

/** What the fields of a record, or of an item of `each`, have in common. */
export interface Scope {
  root: Level;
  collects: boolean;
  /** The fields that read a path, also those in nested dicts. Planning fills it. */
  pathFields: PathField[];
  isItem: boolean;
}

/** A field's options, where it stands among the fields, and the setting that it inherits or gives. */
interface Spec {
  options: unknown;
  at: KeyPath;
  skipNull: boolean;
}

function badPath(at: KeyPath, problem: string): never {
  fail({ code: 'BAD_PATH', message: `Expected ${nameOf(at)} to ${problem}`, path: at.slice(0, -1) });
}

function planPaths(scope: Scope, { options, at, skipNull }: Spec, form: 'from' | 'keyOf'): Reader {
  const given = readKey(options, form);
  const readsKey = form === 'keyOf';
  const paths = (isList(given) && !readsKey ? given : [given]) as DictPath[];
  if (paths.length === 0) badPath([...at, form], 'hold a path, got an empty list');
  const sources: Source[] = [];
  for (const steps of paths.map((path) => [...toSteps(path)])) {
    if (readsKey && !(steps.length === 0 ? scope.isItem : isWildcard(steps.at(-1)))) {
      badPath([...at, form], `end in *, [*] or a filter, got ${JSON.stringify(formatPath(steps))}`);
    }
    sources.push(addSource(scope.root, { steps, skipNull, readsKey, earlier: [...sources] }));
  }
  const transformer = toTransformer(nameOf([...at, 'transformer']), optionIn(options, 'transformer'));
  const field = { sources, fallback: readKey(options, 'default'), transformer };
  scope.pathFields.push(field);
  const read = scope.collects ? collectField : readField;
  return (visits) => {
    const value = read(field, visits);
    return value === ABSENT ? copyAlike(field.fallback) : value;
  };
}

/** The key and the value of each match of a path that has a wildcard. A `null` is no list, and no match. */
function matchEntries(value: unknown, steps: KeyPath, key?: unknown): [key: unknown, item: unknown][] {
  const [step, ...rest] = steps;
  if (step === undefined) return [[key, value]];
  if (value == null) return [];
  const keys = isWildcard(step) ? matchKeys(value, step) : undefined;
  return matchStep(value, step).flatMap((match, index) =>
    matchEntries(match, rest, keys ? keys[index] : key),
  );
}

/** The innermost list on the way to an `each` of which a row has one item. The list of the `each` is never that. */
function levelAround(level: Level, steps: KeyPath): Level {
  const child = childOnPath(level, steps.slice(0, steps.findLastIndex(isWildcard)));
  return child && isAlwaysUsed(child) ? levelAround(child, steps) : level;
}

function planEach(scope: Scope, spec: Spec, path: DictPath): Reader {
  const steps = [...toSteps(path)];
  if (!steps.some(isWildcard)) steps.push(EACH_ITEM);
  const root = makeLevel();
  const makeDict = planDict({ root, collects: true, pathFields: [], isItem: true }, spec);
  let around: Level | undefined;
  return (visits) => {
    // Only now is it known which lists the later fields pass through.
    around ??= scope.collects ? scope.root : levelAround(scope.root, steps);
    const visit = visitTo(around, visits);
    return matchEntries(visit ? visit.item : ABSENT, steps.slice(around.steps.length))
      .filter(([, item]) => !spec.skipNull || item != null)
      .map(([key, item]) => makeDict([makeVisit(root, item, key)]));
  };
}

function planField(scope: Scope, field: unknown, at: KeyPath, skipsAround: boolean): Reader {
  const options = typeof field === 'string' ? { from: field } : field;
  const form = formOf(options, at);
  const skipNull = flagIn(options, 'skipNull', skipsAround, nameOf([...at, 'skipNull']));
  const spec = { options, at, skipNull };
  const given = readKey(options, form);
  if (form === 'value') return () => copyAlike(given);
  if (form === 'compute') {
    const compute = expectFunction(nameOf([...at, form]), given);
    return (_, above) => compute(above);
  }
  if (form !== 'fields') return planPaths(scope, spec, form);
  const each = optionIn(options, 'each') as DictPath | undefined;
  return each === undefined ? planDict(scope, spec) : planEach(scope, spec, each);
}

/** Plans the `fields` of a spec, and gives the function that makes their dict. */
export function planDict(scope: Scope, { options, at, skipNull }: Spec): (visits: Visit[]) => object {
  if (at.length >= MAX_DEPTH) fail(tooDeep(at));
  const fields = expectDict(nameOf([...at, 'fields']), readKey(options, 'fields'));
  const names = Object.keys(fields);
  const readers = names.map((name) => planField(scope, fields[name], [...at, name], skipNull));
  return (visits) => {
    const dict = {};
    for (let index = 0; index < names.length; index++) {
      const value = readers[index]!(visits, dict);
      if (value !== ABSENT) setOwn(dict, names[index]!, value);
    }
    return dict;
  };
}
