import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { parseJson, type ReadOptions, type SourceField } from 'dictkit/converters';
import { isDict } from 'dictkit/dict-manip';
import { isStdin } from '../io/input.js';
import { Failure, systemFailure } from '../messages/failure.js';

/** A comment, a string or bare word with any colon after it, or a bracket. */
const TOKENS =
  /(?:\/\/|#).*|\/\*[^]*?\*\/|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s"'[\]{}:,/#]+)\s*(:?)|[[\]{}]/g;

/** The top-level keys in the order of the text. A parsed dict has names such as `2024` first. */
function keysInOrder(json: string): string[] {
  const keys: string[] = [];
  let depth = 0;
  for (const [token, key, colon] of json.matchAll(TOKENS)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (depth === 1 && colon) keys.push(nameOf(key!));
  }
  return keys;
}

/** A token that was cut wrongly, as at an apostrophe inside single quotes, stands for no field. */
function nameOf(key: string): string {
  try {
    return Object.keys(parseJson(`{${key}:0}`, { wonky: true, onWarning() {} }) as object)[0]!;
  } catch {
    return key;
  }
}

/** Reads the file of `--fields`, and gives its fields in its order. */
export async function readFieldsFile(
  file: string,
  onWarning: ReadOptions['onWarning'],
): Promise<[string, SourceField][]> {
  const bytes = await (isStdin(file) ? buffer(process.stdin) : readFile(file)).catch((error: unknown) => {
    throw systemFailure('read', file, error);
  });
  let encoding: string | undefined;
  const fields = parseJson(bytes, { wonky: 'auto', onWarning, onDetect: (found) => ({ encoding } = found) });
  if (!isDict(fields) || Object.keys(fields).length === 0) {
    throw new Failure('Expected a dict of names and paths, such as { "city": "ship.city" }.', { file });
  }
  const pairs = Object.entries(fields) as [string, SourceField][];
  const order = keysInOrder(new TextDecoder(encoding).decode(bytes));
  const isOrderKnown = pairs.every(([name]) => order.includes(name));
  return isOrderKnown ? pairs.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)) : pairs;
}
