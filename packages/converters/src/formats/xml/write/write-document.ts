import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { say, setting } from '../../../core/message.js';
import { describe, quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { fieldsOf, type Field } from './fields.js';
import { Serializer } from './serializer.js';
import { resolveWriting, type SourceWriteOptions } from './write-settings.js';

/** Writes, in pieces, a dict whose one key is the root's tag, or a value that `root` wraps. */
export function* documentPieces(data: unknown, options: SourceWriteOptions, warn: Warn): Generator<string> {
  const settings = resolveWriting(options);
  const serializer = new Serializer(settings, warn);
  const margin = settings.indent === '' ? '' : '\n';
  const field = options.root === undefined ? findRoot(data) : undefined;
  if (field) serializer.names.fix([field]);
  if (settings.prolog !== '') yield settings.prolog;
  if (!field) return yield* serializer.pieces(options.root!, data, undefined, margin);
  yield* serializer.pieces(
    field.name,
    Array.isArray(field.value) ? field.value[0] : field.value,
    field,
    margin,
  );
}

function findRoot(data: unknown): Field {
  const refuse = (problem: string): never => {
    throw new ConvertError(
      'BAD_ROOT',
      say`XML has one root element, but ${problem}. Set ${setting('root')} to wrap it in one.`,
    );
  };
  if (!isDict(data)) return refuse(`the data is ${describe(data)}, not a dict with one key`);
  const fields = fieldsOf(data, undefined).filter(({ value }) => value !== undefined);
  const [field] = fields;
  if (field === undefined || fields.length > 1) return refuse(`the data has ${fields.length} keys`);
  if (Array.isArray(field.value) && field.value.length !== 1) {
    return refuse(`the data's key ${quote(field.name)} holds a list of ${field.value.length} items`);
  }
  return field;
}
