import { EACH_ITEM, formatPath, type PathStep } from '@dictkit/dict-manip';
import { ConvertError } from '../../core/convert-error.js';
import { joinMessages, say, setting } from '../../core/message.js';
import { nearestPath } from '../../core/nearest.js';
import { quote } from '../../core/quote.js';
import { isName } from '../../core/rows-at.js';
import { localName } from '../../formats/xml/read/namespaces.js';
import { parseSettingPath } from '../setting-path.js';
import type { PathNode } from './path-node.js';
import { placesFrom, topOf, type Place } from './places.js';

/** The `records` path that makes the whole document one row. */
export const WHOLE_DOCUMENT = '.';

const MAX_CANDIDATES = 1000;
const MAX_SHOWN = 10;

/** Parses `records`. A last `[*]` adds nothing, since a list at the path gives its items anyway. */
export function parseRecordsPath(records: string): PathStep[] {
  const steps = records === WHOLE_DOCUMENT ? [] : parseSettingPath('records', records);
  return steps.at(-1) === EACH_ITEM ? steps.slice(0, -1) : steps;
}

/** The `records` path that names the rows at `steps`. */
export function formatRecordsPath(steps: readonly PathStep[]): string {
  return formatPath(steps.length === 0 || steps.at(-1) === EACH_ITEM ? [...steps, EACH_ITEM] : steps);
}

function leadingNames(steps: readonly PathStep[]): string[] {
  const end = steps.findIndex((step) => !isName(step));
  return steps.slice(0, end === -1 ? undefined : end) as string[];
}

/** Whether the keys that a path starts with are at the top of the document, or may be. */
export function startsAtTop(root: PathNode, steps: readonly PathStep[]): boolean {
  let node = root;
  for (const name of leadingNames(steps)) {
    if (!node.children?.has(name)) return node.others !== undefined;
    node = node.children.get(name)!;
  }
  return true;
}

function endsWith({ steps }: Place, names: readonly string[], simplify: (name: string) => string): boolean {
  const start = steps.length - names.length;
  return start >= 0 && names.every((name, at) => simplify(name) === simplify(String(steps[start + at])));
}

/** The whole path of which `steps` are the end, with or without namespace prefixes. Several are an error. */
export function completePath(root: PathNode, steps: readonly PathStep[]): PathStep[] | undefined {
  const names = leadingNames(steps);
  const fitting = placesFrom(topOf(root)).filter((place) => endsWith(place, names, localName));
  const exact = fitting.filter((place) => endsWith(place, names, String));
  const places = exact.length > 0 ? exact : fitting;
  const pathOf = (place: Place): PathStep[] => [...place.steps, ...steps.slice(names.length)];
  if (places.length < 2) return places[0] && pathOf(places[0]);

  const choices = places
    .slice(0, MAX_SHOWN)
    .map(
      (place) =>
        say`${setting('records', formatPath(pathOf(place)))} (${place.node.count.toLocaleString('en-US')})`,
    );
  throw new ConvertError(
    'RECORDS_AMBIGUOUS',
    say`${places.length} paths end in ${quote(formatPath(steps))}. Try ${joinMessages(choices, ' or ')}.`,
  );
}

/** The error for a `records` path that leads nowhere, with the nearest path that does. */
export function recordsNotFound(records: string, root: PathNode): ConvertError {
  const paths = placesFrom(topOf(root))
    .filter(({ steps, node }) => steps.length > 0 && node.dicts + node.innerLists > 0)
    .slice(0, MAX_CANDIDATES)
    .map(({ steps }) => formatPath(steps));
  const nearest = nearestPath(records, paths);
  const remedy =
    nearest === undefined ? 'Leave it out to have the rows found.' : `Did you mean ${quote(nearest)}?`;
  return new ConvertError(
    'RECORDS_NOT_FOUND',
    say`Nothing is at the ${setting('records')} path ${quote(records)}. ${remedy}`,
  );
}
