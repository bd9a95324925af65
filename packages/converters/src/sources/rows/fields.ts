import { formatPath, isDict, type PathStep, type ReshapeField } from '@dictkit/dict-manip';
import { badOption } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { keysInOrder } from '../../core/key-order.js';
import { say, setting } from '../../core/message.js';
import { describe, quote } from '../../core/quote.js';
import type { RowSettings, SourceField } from '../settings.js';
import { stepsOf, type PathRules } from './row-path.js';

type Fields = NonNullable<RowSettings['fields']>;

/** One of `fields`, with its paths fitted to the header. */
export interface PreparedField {
  name: string;
  /** The paths in the row that it reads. A constant or a computed field has none. */
  paths: PathStep[][];
  /** What `reshaper` takes for this field, and checks. */
  spec: Exclude<ReshapeField, string>;
}

function badField(name: string, problem: string): ConvertError {
  return new ConvertError('BAD_OPTION', say`In ${setting('fields')}, ${quote(name)} ${problem}.`);
}

export function fieldPairs(fields: Fields): (readonly [string, SourceField])[] {
  if (isDict(fields)) return keysInOrder(fields).map((name) => [name, fields[name] as SourceField]);
  if (!Array.isArray(fields)) throw badOption('fields', 'a dict or a list of paths', fields);
  return fields.map((field) => (typeof field === 'string' ? [field, field] : field));
}

/** Whether a field calls a function of the user's. */
export function hasFunction(fields: RowSettings['fields']): boolean {
  return fieldPairs(fields ?? []).some(([, field]) => {
    if (!isDict(field)) return false;
    return 'fields' in field
      ? hasFunction(field.fields as Fields)
      : 'transformer' in field || 'compute' in field;
  });
}

function prepareField(name: string, field: SourceField, rules: PathRules): PreparedField {
  if (typeof field === 'string') return prepareField(name, { from: field }, rules);
  if (!isDict(field))
    throw badField(name, `must be a path or a dict, such as one with "from", but it is ${describe(field)}`);
  const spec = field as PreparedField['spec'];
  const fit = (path: unknown): PathStep[] => stepsOf('fields', path as string, rules);

  if ('from' in spec) {
    const paths = [spec.from].flat().map(fit);
    if (paths.length === 0) throw badField(name, 'has no path');
    return { name, paths, spec: { ...spec, from: paths.map((path) => formatPath(path)) } };
  }
  for (const key of ['keyOf', 'each']) {
    const path: unknown = Reflect.get(spec, key);
    if (typeof path === 'string')
      return { name, paths: [fit(path)], spec: { ...spec, [key]: formatPath(fit(path)) } };
  }
  if (!('fields' in spec) || 'each' in spec) return { name, paths: [], spec };
  const inner = prepareFields(spec.fields as Fields, rules);
  const fields = Object.fromEntries(inner.map((one) => [one.name, one.spec]));
  return { name, paths: inner.flatMap(({ paths }) => paths), spec: { ...spec, fields } };
}

/** Parses the paths of `fields`. */
export function prepareFields(fields: Fields, rules: PathRules = {}): PreparedField[] {
  const pairs = fieldPairs(fields);
  if (pairs.length === 0) throw badOption('fields', 'one or more named paths', fields);
  const names = new Set<string>();
  return pairs.map(([name, field]) => {
    if (names.has(name)) throw badField(name, 'is named twice');
    names.add(name);
    return prepareField(name, field, rules);
  });
}
