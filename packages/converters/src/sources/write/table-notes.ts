// Notes that offer the setting which would make a table easier to use.
import { formatPath } from '@dictkit/dict-manip';
import { joinMessages, say, setting, type Message } from '../../core/message.js';
import type { Note } from '../../core/warnings.js';
import type { RowSettings } from '../settings.js';
import type { PathNode } from '../survey/path-node.js';

const MAX_LISTS_NOTED = 3;

const NAME_KEY = /^(?:\w+:)?(?:k|key|name|property|attribute|field|label|type)$/i;
const VALUE_KEY = /^(?:\w+:)?(?:v|val|value|content|text)$/i;

/** The lists of dicts that a table has in its cells, each with its keys. */
function listsInCells(node: PathNode, keys: readonly string[]): [string[], PathNode][] {
  return [...(node.children ?? [])].flatMap(([key, child]): [string[], PathNode][] => {
    if (!child.isList) return listsInCells(child, [...keys, key]);
    return child.isListOfDicts && child.children ? [[[...keys, key], child]] : [];
  });
}

/** The keys of the name and the value, if the items of a list have just those, and each has a name. */
function pairKeys({ below, dicts }: PathNode): [string, string] | undefined {
  const name = below.find(({ key, filled, isList }) => NAME_KEY.test(key) && filled === dicts && !isList);
  const value = below.find(({ key }) => VALUE_KEY.test(key));
  return below.length === 2 && name && value ? [name.key, value.key] : undefined;
}

/** Offers the `expand` or `pivot` that opens each of the largest lists of dicts in cells. */
export function noteListsInCells(row: PathNode, { expand = [], pivot }: RowSettings, note: Note): void {
  const lists = listsInCells(row, [])
    .map(([keys, list]) => ({ path: formatPath(keys), pair: pairKeys(list), size: list.size }))
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_LISTS_NOTED);
  if (lists.length === 0) return;
  const expands = lists.flatMap(({ path, pair }) =>
    pair ? [] : [say`${setting('expand', [...expand, path])}`],
  );
  const pivots = lists.flatMap(({ path, pair }) =>
    pair ? [say`${setting('pivot', { ...pivot, [path]: pair })}`] : [],
  );
  const sentences: Message[] = ['Some cells hold a list as JSON.'];
  if (expands.length > 0) sentences.push(say`For a row for each item, try ${joinMessages(expands, ' or ')}.`);
  if (pivots.length > 0)
    sentences.push(say`For a column for each name, try ${joinMessages(pivots, ' or ')}.`);
  note('LIST_IN_CELL', joinMessages(sentences, ' '));
}
