import { formatPath, isDict, type PathStep } from '@dictkit/dict-manip';
import { badOption } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import { describe, quote } from '../../core/quote.js';
import { keysOf } from '../../grid/record-builders.js';
import { matchHeader } from './match-header.js';
import { parseSettingPath } from '../setting-path.js';
import type { RowSettings, SourceField } from '../settings.js';

/** One of `fields`, checked, and with its paths fitted to the header. */
export interface PreparedField {
  name: string;
  paths: PathStep[][];
  /** What `reshaper` takes for this field. */
  spec: Exclude<SourceField, string>;
}

const SPEC_KEYS = ['from', 'default', 'transformer'];

function badField(name: string, problem: string): ConvertError {
  return new ConvertError('BAD_OPTION', say`In ${setting('fields')}, ${quote(name)} ${problem}.`);
}

/** A column's name is taken as it stands, also where it has dots or brackets. */
function stepsOf(path: string, header: readonly string[], nested: boolean): PathStep[] {
  const column = typeof path === 'string' ? matchHeader(path, header) : undefined;
  if (column !== undefined) return nested ? keysOf(column) : [column];
  const [first, ...rest] = parseSettingPath('fields', path);
  const topKeys = nested ? [...new Set(header.map((name) => keysOf(name)[0]!))] : header;
  return [(typeof first === 'string' ? matchHeader(first, topKeys) : undefined) ?? first!, ...rest];
}

function specOf(name: string, field: SourceField): PreparedField['spec'] {
  if (typeof field === 'string') return { from: field };
  if (!isDict(field) || !Object.hasOwn(field, 'from')) {
    throw badField(name, `must be a path or a dict with "from", but it is ${describe(field)}`);
  }
  const unknown = Object.keys(field).find((key) => !SPEC_KEYS.includes(key));
  if (unknown !== undefined) throw badField(name, `has ${quote(unknown)}, which is not "from" or "default"`);
  if (field.transformer !== undefined && typeof field.transformer !== 'function') {
    throw badField(name, 'has a transformer that is not a function');
  }
  return field;
}

/** Checks `fields` and parses their paths. */
export function prepareFields(
  fields: NonNullable<RowSettings['fields']>,
  header: readonly string[] = [],
  nested = false,
): PreparedField[] {
  const pairs: [string, SourceField][] = Array.isArray(fields) ? fields : Object.entries(fields);
  if (pairs.length === 0) throw badOption('fields', 'one or more named paths', fields);
  const names = new Set<string>();
  return pairs.map(([name, field]) => {
    if (names.has(name)) throw badField(name, 'is named twice');
    names.add(name);
    const spec = specOf(name, field);
    const paths = [spec.from].flat().map((path) => stepsOf(path, header, nested));
    if (paths.length === 0) throw badField(name, 'has no path');
    return { name, paths, spec: { ...spec, from: paths.map((path) => formatPath(path)) } };
  });
}

/** Whether the user's own code will see some of the values. */
export function hasTransformer(fields: RowSettings['fields'] = []): boolean {
  const pairs: [string, SourceField][] = Array.isArray(fields) ? fields : Object.entries(fields ?? {});
  return pairs.some(([, field]) => isDict(field) && field.transformer !== undefined);
}
