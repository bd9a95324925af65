import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { keysInOrder, parseJson, type ReadOptions, type SourceField } from 'dictkit/converters';
import { isDict } from 'dictkit/dict-manip';
import { isStdin } from '../io/input.js';
import { Failure, systemFailure } from '../messages/failure.js';

/** Reads the file of `--fields`, and gives its fields in its order. */
export async function readFieldsFile(
  file: string,
  onWarning: ReadOptions['onWarning'],
): Promise<[string, SourceField][]> {
  const bytes = await (isStdin(file) ? buffer(process.stdin) : readFile(file)).catch((error: unknown) => {
    throw systemFailure('read', file, error);
  });
  const fields = parseJson(bytes, { wonky: 'auto', keyOrder: true, onWarning });
  if (!isDict(fields) || Object.keys(fields).length === 0) {
    throw new Failure('Expected a dict of names and paths, such as { "city": "ship.city" }.', { file });
  }
  return keysInOrder(fields).map((name) => [name, fields[name] as SourceField]);
}
