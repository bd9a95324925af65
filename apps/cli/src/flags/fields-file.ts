import { readFile } from 'node:fs/promises';
import { parseJson, type ReadOptions, type SourceField } from 'dictkit/converters';
import { isDict } from 'dictkit/dict-manip';
import { Failure, systemFailure } from '../messages/failure.js';

const TOKENS = /("(?:[^"\\]|\\.)*")\s*(:?)|[[\]{}]/g;

/** The top-level keys in the order of the text. A parsed dict has names such as `2024` first. */
function keysInOrder(json: string): string[] {
  const keys: string[] = [];
  let depth = 0;
  for (const [token, string, colon] of json.matchAll(TOKENS)) {
    if (string === undefined) depth += '[{'.includes(token) ? 1 : -1;
    else if (depth === 1 && colon) keys.push(parseJson(string, { wonky: true }) as string);
  }
  return keys;
}

/** Reads the file of `--fields`, and gives its fields in its order. */
export async function readFieldsFile(
  file: string,
  onWarning: ReadOptions['onWarning'],
): Promise<[string, SourceField][]> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw systemFailure('read', file, error);
  });
  const fields = parseJson(bytes, { wonky: 'auto', onWarning });
  if (!isDict(fields) || Object.keys(fields).length === 0) {
    throw new Failure('Expected a dict of names and paths, such as { "city": "ship.city" }.', { file });
  }
  const pairs = Object.entries(fields) as [string, SourceField][];
  const order = keysInOrder(bytes.toString());
  const isOrderKnown = pairs.every(([name]) => order.includes(name));
  return isOrderKnown ? pairs.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)) : pairs;
}
